/** Processes that run on a transformed scale of time or of level. */
@NonNullByDefault
package org.wearbench.processes.scale;

import org.eclipse.jdt.annotation.NonNullByDefault;
