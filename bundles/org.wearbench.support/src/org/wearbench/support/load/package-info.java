/** Loads that switch at random, and the processes that they drive. */
@NonNullByDefault
package org.wearbench.support.load;

import org.eclipse.jdt.annotation.NonNullByDefault;
