/**
 * Units that are repaired after each failure: virtual age, and the questions asked of a repair log.
 */
@NonNullByDefault
package org.wearbench.lifetimes.repair;

import org.eclipse.jdt.annotation.NonNullByDefault;
