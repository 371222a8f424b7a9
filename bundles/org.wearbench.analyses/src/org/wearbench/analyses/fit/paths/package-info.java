/** Simulated paths of a process. */
@NonNullByDefault
package org.wearbench.analyses.fit.paths;

import org.eclipse.jdt.annotation.NonNullByDefault;
