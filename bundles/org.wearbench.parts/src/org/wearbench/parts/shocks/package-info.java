/** Sudden failures whose intensity depends on wear. */
@NonNullByDefault
package org.wearbench.parts.shocks;

import org.eclipse.jdt.annotation.NonNullByDefault;
