/** What a plan costs: from simulated runs, or exactly where its units share nothing. */
@NonNullByDefault
package org.wearbench.plants.costing;

import org.eclipse.jdt.annotation.NonNullByDefault;
