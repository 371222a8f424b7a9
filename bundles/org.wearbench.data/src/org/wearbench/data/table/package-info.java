/** Reads named columns as they stand. */
@NonNullByDefault
package org.wearbench.data.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
