/** The look of the workbench, and the few widgets that all its parts share. */
@NonNullByDefault
package org.wearbench.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
