/** Sudden failures whose intensity depends on wear. */
@NonNullByDefault
package org.wearbench.shocks;

import org.eclipse.jdt.annotation.NonNullByDefault;
