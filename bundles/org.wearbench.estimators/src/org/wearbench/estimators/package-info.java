/** Wearbench estimators. */
@NonNullByDefault
package org.wearbench.estimators;

import org.eclipse.jdt.annotation.NonNullByDefault;
