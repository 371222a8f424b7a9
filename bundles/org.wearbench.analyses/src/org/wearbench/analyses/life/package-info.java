/** Figures of the life of a new unit. */
@NonNullByDefault
package org.wearbench.analyses.life;

import org.eclipse.jdt.annotation.NonNullByDefault;
