/** The Paris-Erdogan crack, and the environment that loads it. */
@NonNullByDefault
package org.wearbench.processes.crack;

import org.eclipse.jdt.annotation.NonNullByDefault;
