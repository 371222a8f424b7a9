/** Estimating a hidden level from noisy readings. */
@NonNullByDefault
package org.wearbench.monitoring.filter;

import org.eclipse.jdt.annotation.NonNullByDefault;
