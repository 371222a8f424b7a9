/** Wearbench sweeps and uncertainty of decisions. */
@NonNullByDefault
package org.wearbench.analyses.decision;

import org.eclipse.jdt.annotation.NonNullByDefault;
