/**
 * What the processes whose mean follows a power of time share: clocks, covariates and the
 * likelihood.
 */
@NonNullByDefault
package org.wearbench.processes.trend;

import org.eclipse.jdt.annotation.NonNullByDefault;
