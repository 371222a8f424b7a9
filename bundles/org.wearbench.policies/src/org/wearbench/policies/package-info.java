/** Wearbench policies. */
@NonNullByDefault
package org.wearbench.policies;

import org.eclipse.jdt.annotation.NonNullByDefault;
