/** Decision rules that adapt to the wear or to the environment. */
@NonNullByDefault
package org.wearbench.monitoring.policy;

import org.eclipse.jdt.annotation.NonNullByDefault;
