/** Wearbench shocks. */
@NonNullByDefault
package org.wearbench.shocks;

import org.eclipse.jdt.annotation.NonNullByDefault;
