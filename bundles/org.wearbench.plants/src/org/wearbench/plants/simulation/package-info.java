/** Next-event simulation of one history of a plant. */
@NonNullByDefault
package org.wearbench.plants.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
