/** The policy of a whole plant, as a study names it. */
@NonNullByDefault
package org.wearbench.plants;

import org.eclipse.jdt.annotation.NonNullByDefault;
