/** The manual, which is made from the declarations of what is installed and so needs no network. */
@NonNullByDefault
package org.wearbench.ui.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
