/** Simulated paths of a process. */
@NonNullByDefault
package org.wearbench.analyses.paths;

import org.eclipse.jdt.annotation.NonNullByDefault;
