/** The life and the availability of a system of independent blocks. */
@NonNullByDefault
package org.wearbench.systems.structure.blocks;

import org.eclipse.jdt.annotation.NonNullByDefault;
