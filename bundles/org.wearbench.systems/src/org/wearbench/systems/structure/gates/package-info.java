/** The rules by which the states of its members decide that of a system. */
@NonNullByDefault
package org.wearbench.systems.structure.gates;

import org.eclipse.jdt.annotation.NonNullByDefault;
