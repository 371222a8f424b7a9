/** The checks, variables and phrases that several policies share. */
@NonNullByDefault
package org.wearbench.policies.common;

import org.eclipse.jdt.annotation.NonNullByDefault;
