/** Costing any rule on any subject by simulating its cycles, event by event. */
@NonNullByDefault
package org.wearbench.simulators.montecarlo;

import org.eclipse.jdt.annotation.NonNullByDefault;
