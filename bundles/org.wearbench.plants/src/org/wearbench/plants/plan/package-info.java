/** The tasks, crews and stocks of a plant: as prepared, and with every setting decided. */
@NonNullByDefault
package org.wearbench.plants.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
