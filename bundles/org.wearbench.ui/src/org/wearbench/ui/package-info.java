/** Wearbench workbench. */
@NonNullByDefault
package org.wearbench.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
