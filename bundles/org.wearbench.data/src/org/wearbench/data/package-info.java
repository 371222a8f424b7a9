/**
 * Reads data files as people save them. A {@code RowSource} gives rows of text; a {@code Sheet}
 * finds the header among the first of them; {@code Roles} says what each column holds; and the
 * reader of a kind loads those columns as a {@code Body}.
 */
@NonNullByDefault
package org.wearbench.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
