/** The life law of a Markov chain. It is no part of the API. */
@NonNullByDefault
package org.wearbench.support.law;

import org.eclipse.jdt.annotation.NonNullByDefault;
