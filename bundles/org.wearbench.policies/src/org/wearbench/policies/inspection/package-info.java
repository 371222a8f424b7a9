/** Policies that inspect at equal intervals. */
@NonNullByDefault
package org.wearbench.policies.inspection;

import org.eclipse.jdt.annotation.NonNullByDefault;
