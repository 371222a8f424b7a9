/** Probability laws of levels and of lives. */
@NonNullByDefault
package org.wearbench.core.law;

import org.eclipse.jdt.annotation.NonNullByDefault;
