/** Ranks the policies that share a subject and costs, and recommends one plan. */
@NonNullByDefault
package org.wearbench.engine.ranking;

import org.eclipse.jdt.annotation.NonNullByDefault;
