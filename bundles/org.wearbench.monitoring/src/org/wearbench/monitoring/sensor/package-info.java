/** Sensors, and the subjects that are seen through them. */
@NonNullByDefault
package org.wearbench.monitoring.sensor;

import org.eclipse.jdt.annotation.NonNullByDefault;
