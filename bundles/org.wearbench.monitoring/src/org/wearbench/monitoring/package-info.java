/** Wearbench indirect monitoring. */
@NonNullByDefault
package org.wearbench.monitoring;

import org.eclipse.jdt.annotation.NonNullByDefault;
