/** Estimating a hidden level from noisy readings. */
@NonNullByDefault
package org.wearbench.support.filter;

import org.eclipse.jdt.annotation.NonNullByDefault;
