/** The grid in which rows are typed, and the dialog that excludes them. */
@NonNullByDefault
package org.wearbench.ui.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
