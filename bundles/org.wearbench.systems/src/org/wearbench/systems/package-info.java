/** Wearbench system structures. */
@NonNullByDefault
package org.wearbench.systems;

import org.eclipse.jdt.annotation.NonNullByDefault;
