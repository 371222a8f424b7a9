/** What the text of one cell is: a number, a date, a status or a header. */
@NonNullByDefault
package org.wearbench.data.cells;

import org.eclipse.jdt.annotation.NonNullByDefault;
