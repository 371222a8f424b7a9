/** Reliability estimated from lives without any model. */
@NonNullByDefault
package org.wearbench.lifetimes.nonparametric;

import org.eclipse.jdt.annotation.NonNullByDefault;
