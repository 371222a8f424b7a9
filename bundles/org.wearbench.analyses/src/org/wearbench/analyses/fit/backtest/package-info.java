/** Holds a model and a policy against the user's own recorded paths. */
@NonNullByDefault
package org.wearbench.analyses.fit.backtest;

import org.eclipse.jdt.annotation.NonNullByDefault;
