/** The Wiener, gamma and inverse Gaussian processes, whose mean follows a power of time. */
@NonNullByDefault
package org.wearbench.processes.trend;

import org.eclipse.jdt.annotation.NonNullByDefault;
