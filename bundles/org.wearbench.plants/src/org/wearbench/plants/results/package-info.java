/** What a planner is shown beyond the cost rate. */
@NonNullByDefault
package org.wearbench.plants.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
