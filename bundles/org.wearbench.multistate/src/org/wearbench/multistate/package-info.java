/** Wearbench multi-state components and systems. */
@NonNullByDefault
package org.wearbench.multistate;

import org.eclipse.jdt.annotation.NonNullByDefault;
