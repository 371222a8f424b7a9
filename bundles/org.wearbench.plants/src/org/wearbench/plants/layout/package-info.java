/** The units of a plant, the groups that hold them, and the output that they give. */
@NonNullByDefault
package org.wearbench.plants.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
