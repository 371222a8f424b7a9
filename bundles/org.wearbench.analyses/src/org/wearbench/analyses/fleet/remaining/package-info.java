/** The remaining life of units in service, and when to replace them. */
@NonNullByDefault
package org.wearbench.analyses.fleet.remaining;

import org.eclipse.jdt.annotation.NonNullByDefault;
