/** The product: its window, its menus, its start page, and its views of files and problems. */
@NonNullByDefault
package org.wearbench.application;

import org.eclipse.jdt.annotation.NonNullByDefault;
