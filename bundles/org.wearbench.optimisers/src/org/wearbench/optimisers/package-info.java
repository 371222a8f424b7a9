/** Wearbench optimisers. */
@NonNullByDefault
package org.wearbench.optimisers;

import org.eclipse.jdt.annotation.NonNullByDefault;
