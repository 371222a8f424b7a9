/** How one policy is optimised, costed, cross-checked and shown. */
@NonNullByDefault
package org.wearbench.engine.policy;

import org.eclipse.jdt.annotation.NonNullByDefault;
