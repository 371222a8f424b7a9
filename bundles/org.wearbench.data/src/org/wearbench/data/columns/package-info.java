/** Compact storage for columns of numbers, dates and names. */
@NonNullByDefault
package org.wearbench.data.columns;

import org.eclipse.jdt.annotation.NonNullByDefault;
