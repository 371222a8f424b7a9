/** Decision rules that adapt to the wear or to the environment. */
@NonNullByDefault
package org.wearbench.policies.adaptive;

import org.eclipse.jdt.annotation.NonNullByDefault;
