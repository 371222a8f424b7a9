/** Tests for a change in a short series of lives. */
@NonNullByDefault
package org.wearbench.analyses.smallsamples.changepoint;

import org.eclipse.jdt.annotation.NonNullByDefault;
