/** The base of shocks, sensors, strengths, environments and changes of scale. */
@NonNullByDefault
package org.wearbench.support.wrapper;

import org.eclipse.jdt.annotation.NonNullByDefault;
