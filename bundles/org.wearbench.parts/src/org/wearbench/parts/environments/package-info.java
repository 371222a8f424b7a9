/** Changing loads on a component. */
@NonNullByDefault
package org.wearbench.parts.environments;

import org.eclipse.jdt.annotation.NonNullByDefault;
