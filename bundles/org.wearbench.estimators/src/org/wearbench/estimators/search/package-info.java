/** Finds the peak of a likelihood and its curvature, in coordinates that are free of units. */
@NonNullByDefault
package org.wearbench.estimators.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
