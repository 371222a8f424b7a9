/** Reads the levels of units over time. */
@NonNullByDefault
package org.wearbench.data.degradation;

import org.eclipse.jdt.annotation.NonNullByDefault;
