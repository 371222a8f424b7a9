/** A Wiener process that starts after a random delay. */
@NonNullByDefault
package org.wearbench.processes.delayed;

import org.eclipse.jdt.annotation.NonNullByDefault;
