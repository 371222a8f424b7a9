/** Upward jumps with Brownian noise, and the last passage of paths that can fall back. */
@NonNullByDefault
package org.wearbench.processes.perturbed;

import org.eclipse.jdt.annotation.NonNullByDefault;
