/** Wearbench reports. */
@NonNullByDefault
package org.wearbench.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
