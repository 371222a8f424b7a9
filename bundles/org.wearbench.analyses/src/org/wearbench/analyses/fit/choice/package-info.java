/** Choice between the models that suit some data, and checks of a fit. */
@NonNullByDefault
package org.wearbench.analyses.fit.choice;

import org.eclipse.jdt.annotation.NonNullByDefault;
