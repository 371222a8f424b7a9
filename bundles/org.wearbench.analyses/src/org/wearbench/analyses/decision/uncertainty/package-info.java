/** Carries the uncertainty of fits and of given numbers through to the decision. */
@NonNullByDefault
package org.wearbench.analyses.decision.uncertainty;

import org.eclipse.jdt.annotation.NonNullByDefault;
