/** Estimators for the life laws that are straight lines on probability paper. */
@NonNullByDefault
package org.wearbench.estimators.paper;

import org.eclipse.jdt.annotation.NonNullByDefault;
