/**
 * Reads data files as people save them. {@code formats} gives rows of {@code cells}; {@code sheet}
 * finds the header; {@code roles} says what each column holds and loads it as one of {@code
 * columns}; {@code layouts} chooses among the ways to read the table; and each kind of dataset has
 * a package of its own.
 */
@NonNullByDefault
package org.wearbench.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
