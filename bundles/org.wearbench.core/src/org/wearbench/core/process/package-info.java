/** Models of wear and of life. Levels here always rise towards failure. */
@NonNullByDefault
package org.wearbench.core.process;

import org.eclipse.jdt.annotation.NonNullByDefault;
