/** Deterministic calculus for directly measured Markov wear. Internal to the built-in kinds. */
@NonNullByDefault
package org.wearbench.core.chain;

import org.eclipse.jdt.annotation.NonNullByDefault;
