/** Maximum likelihood. */
@NonNullByDefault
package org.wearbench.estimators.likelihood;

import org.eclipse.jdt.annotation.NonNullByDefault;
