/** Deterministic calculus for directly measured Markov wear. Internal to the built-in kinds. */
@NonNullByDefault
package org.wearbench.support.chain;

import org.eclipse.jdt.annotation.NonNullByDefault;
