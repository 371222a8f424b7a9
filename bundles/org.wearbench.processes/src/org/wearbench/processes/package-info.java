/** Wearbench degradation processes. */
@NonNullByDefault
package org.wearbench.processes;

import org.eclipse.jdt.annotation.NonNullByDefault;
