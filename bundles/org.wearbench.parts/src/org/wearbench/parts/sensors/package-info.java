/** Sensors, and the subjects that are seen through them. */
@NonNullByDefault
package org.wearbench.parts.sensors;

import org.eclipse.jdt.annotation.NonNullByDefault;
