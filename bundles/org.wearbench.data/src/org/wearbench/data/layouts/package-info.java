/** What the built-in kinds of dataset share: the choice among the ways to read a table. */
@NonNullByDefault
package org.wearbench.data.layouts;

import org.eclipse.jdt.annotation.NonNullByDefault;
