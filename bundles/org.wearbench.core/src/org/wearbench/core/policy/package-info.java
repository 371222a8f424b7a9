/** Maintenance policies: decision rules, what they cost, and the search for the best. */
@NonNullByDefault
package org.wearbench.core.policy;

import org.eclipse.jdt.annotation.NonNullByDefault;
