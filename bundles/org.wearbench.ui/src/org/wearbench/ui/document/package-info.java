/** A study being edited: its changes, and their undo. Nothing here has a widget. */
@NonNullByDefault
package org.wearbench.ui.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
