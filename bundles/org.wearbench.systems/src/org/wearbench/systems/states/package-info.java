/** Wearbench multi-state components and systems. */
@NonNullByDefault
package org.wearbench.systems.states;

import org.eclipse.jdt.annotation.NonNullByDefault;
