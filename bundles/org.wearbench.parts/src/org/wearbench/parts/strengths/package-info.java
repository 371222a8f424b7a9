/** A threshold that differs from unit to unit. */
@NonNullByDefault
package org.wearbench.parts.strengths;

import org.eclipse.jdt.annotation.NonNullByDefault;
