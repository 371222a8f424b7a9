/** Levels held on nodes: interpolation, transition matrices, and lives that move in steps. */
@NonNullByDefault
package org.wearbench.support.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
