/** The Wiener process. */
@NonNullByDefault
package org.wearbench.processes.wiener;

import org.eclipse.jdt.annotation.NonNullByDefault;
