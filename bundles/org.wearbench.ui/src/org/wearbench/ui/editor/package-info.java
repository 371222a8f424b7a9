/** The study editor: its pages, and how it keeps in step with its file. */
@NonNullByDefault
package org.wearbench.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
