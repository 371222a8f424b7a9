/** Failures, replacements and cost of a whole fleet in each coming period. */
@NonNullByDefault
package org.wearbench.analyses.fleet.forecast;

import org.eclipse.jdt.annotation.NonNullByDefault;
