/** How policies are optimised, shown and compared. */
@NonNullByDefault
package org.wearbench.engine.policy;

import org.eclipse.jdt.annotation.NonNullByDefault;
