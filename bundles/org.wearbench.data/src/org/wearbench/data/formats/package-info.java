/** Turns delimited text and workbooks into rows of cells. */
@NonNullByDefault
package org.wearbench.data.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
