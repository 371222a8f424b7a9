/** Questions about units in service, and about what a sensor is worth. */
@NonNullByDefault
package org.wearbench.analyses.fleet.advice;

import org.eclipse.jdt.annotation.NonNullByDefault;
