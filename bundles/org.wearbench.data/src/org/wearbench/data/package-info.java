/** Wearbench data files. */
@NonNullByDefault
package org.wearbench.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
