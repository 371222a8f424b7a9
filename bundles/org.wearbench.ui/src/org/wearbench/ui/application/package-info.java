/** The product: its window, its menus and its start page. */
@NonNullByDefault
package org.wearbench.ui.application;

import org.eclipse.jdt.annotation.NonNullByDefault;
