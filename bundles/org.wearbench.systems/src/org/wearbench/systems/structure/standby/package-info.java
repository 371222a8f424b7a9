/** The life of a group whose spares wait behind a switch. */
@NonNullByDefault
package org.wearbench.systems.structure.standby;

import org.eclipse.jdt.annotation.NonNullByDefault;
