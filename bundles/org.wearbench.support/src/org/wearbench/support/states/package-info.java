/** Components that an inspection finds in one of a few states. */
@NonNullByDefault
package org.wearbench.support.states;

import org.eclipse.jdt.annotation.NonNullByDefault;
