/** Forms made from declarations. No kind has code of its own here. */
@NonNullByDefault
package org.wearbench.ui.forms;

import org.eclipse.jdt.annotation.NonNullByDefault;
