/** Wearbench sweeps and uncertainty of decisions. */
@NonNullByDefault
package org.wearbench.decisions;

import org.eclipse.jdt.annotation.NonNullByDefault;
