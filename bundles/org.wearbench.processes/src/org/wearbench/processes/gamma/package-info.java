/** The gamma process. */
@NonNullByDefault
package org.wearbench.processes.gamma;

import org.eclipse.jdt.annotation.NonNullByDefault;
