/** Intervals and bands for functions of estimated parameters. */
@NonNullByDefault
package org.wearbench.estimators.intervals;

import org.eclipse.jdt.annotation.NonNullByDefault;
