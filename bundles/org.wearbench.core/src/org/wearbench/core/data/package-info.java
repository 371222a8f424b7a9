/** Data as models see them. They are immutable: do not change the arrays that they share. */
@NonNullByDefault
package org.wearbench.core.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
