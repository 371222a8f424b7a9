/** Finds the table among the rows of a file, and profiles its first rows. */
@NonNullByDefault
package org.wearbench.data.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
