/** Policies that repair a failure, or take away part of the wear. */
@NonNullByDefault
package org.wearbench.policies.repair;

import org.eclipse.jdt.annotation.NonNullByDefault;
