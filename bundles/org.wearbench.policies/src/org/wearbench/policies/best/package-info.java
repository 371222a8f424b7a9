/** The cheapest of all rules that inspect and replace, as a semi-Markov decision problem. */
@NonNullByDefault
package org.wearbench.policies.best;

import org.eclipse.jdt.annotation.NonNullByDefault;
