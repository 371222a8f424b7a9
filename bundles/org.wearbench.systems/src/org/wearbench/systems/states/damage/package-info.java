/** Parts that fail by wear or by a crack, and what periodic maintenance does for them. */
@NonNullByDefault
package org.wearbench.systems.states.damage;

import org.eclipse.jdt.annotation.NonNullByDefault;
