/** Decision rules for replacing, inspecting and repairing. */
@NonNullByDefault
package org.wearbench.policies;

import org.eclipse.jdt.annotation.NonNullByDefault;
