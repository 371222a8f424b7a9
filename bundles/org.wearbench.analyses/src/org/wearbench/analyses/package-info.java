/** Wearbench analyses. */
@NonNullByDefault
package org.wearbench.analyses;

import org.eclipse.jdt.annotation.NonNullByDefault;
