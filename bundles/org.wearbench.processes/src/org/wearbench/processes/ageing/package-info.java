/** The ageing class of a life. */
@NonNullByDefault
package org.wearbench.processes.ageing;

import org.eclipse.jdt.annotation.NonNullByDefault;
