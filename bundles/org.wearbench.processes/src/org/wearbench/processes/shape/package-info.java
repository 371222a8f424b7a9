/** Gamma processes whose shape function is not a power of time. */
@NonNullByDefault
package org.wearbench.processes.shape;

import org.eclipse.jdt.annotation.NonNullByDefault;
