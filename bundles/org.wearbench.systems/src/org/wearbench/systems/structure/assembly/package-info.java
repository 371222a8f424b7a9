/** A system as the study writes it, and how it becomes independent blocks. */
@NonNullByDefault
package org.wearbench.systems.structure.assembly;

import org.eclipse.jdt.annotation.NonNullByDefault;
