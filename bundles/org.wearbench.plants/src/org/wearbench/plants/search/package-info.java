/** The search for the best plan. */
@NonNullByDefault
package org.wearbench.plants.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
