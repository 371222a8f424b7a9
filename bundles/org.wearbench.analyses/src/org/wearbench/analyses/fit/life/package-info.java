/** Figures of the life of a new unit. */
@NonNullByDefault
package org.wearbench.analyses.fit.life;

import org.eclipse.jdt.annotation.NonNullByDefault;
