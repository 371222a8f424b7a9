/** Progress reports and caches for long computations. */
@NonNullByDefault
package org.wearbench.support.work;

import org.eclipse.jdt.annotation.NonNullByDefault;
