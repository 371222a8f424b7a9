/** Processes whose speed is drawn once for each unit. */
@NonNullByDefault
package org.wearbench.processes.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
