/** Diffusions whose motion depends on their level. */
@NonNullByDefault
package org.wearbench.processes.diffusion;

import org.eclipse.jdt.annotation.NonNullByDefault;
