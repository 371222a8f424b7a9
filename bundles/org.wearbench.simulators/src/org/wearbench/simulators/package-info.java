/** Wearbench simulators. */
@NonNullByDefault
package org.wearbench.simulators;

import org.eclipse.jdt.annotation.NonNullByDefault;
