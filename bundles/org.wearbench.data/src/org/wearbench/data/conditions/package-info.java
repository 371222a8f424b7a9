/** The conditions in which units differ, and how a first study lets them act on life. */
@NonNullByDefault
package org.wearbench.data.conditions;

import org.eclipse.jdt.annotation.NonNullByDefault;
