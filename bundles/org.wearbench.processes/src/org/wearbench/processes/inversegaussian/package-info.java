/** The inverse Gaussian process. */
@NonNullByDefault
package org.wearbench.processes.inversegaussian;

import org.eclipse.jdt.annotation.NonNullByDefault;
