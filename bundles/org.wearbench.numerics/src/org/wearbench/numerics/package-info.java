/** Numerical methods that the Commons libraries lack. None has a scale of its own. */
@NonNullByDefault
package org.wearbench.numerics;

import org.eclipse.jdt.annotation.NonNullByDefault;
