/** Readings that are not the true level: gauge error, resolution and a detection limit. */
@NonNullByDefault
package org.wearbench.processes.gauge;

import org.eclipse.jdt.annotation.NonNullByDefault;
