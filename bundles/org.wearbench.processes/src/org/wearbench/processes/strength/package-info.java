/** A threshold that differs from unit to unit. */
@NonNullByDefault
package org.wearbench.processes.strength;

import org.eclipse.jdt.annotation.NonNullByDefault;
