/** Whether groups of units, such as two suppliers', differ. */
@NonNullByDefault
package org.wearbench.analyses.fit.groups;

import org.eclipse.jdt.annotation.NonNullByDefault;
