/** The method of moments. */
@NonNullByDefault
package org.wearbench.estimators.moments;

import org.eclipse.jdt.annotation.NonNullByDefault;
