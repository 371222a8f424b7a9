/** Bayesian estimation: priors, and the posterior by quadrature and by Markov chains. */
@NonNullByDefault
package org.wearbench.estimators.posterior;

import org.eclipse.jdt.annotation.NonNullByDefault;
