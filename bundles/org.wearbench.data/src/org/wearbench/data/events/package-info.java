/** Reads repair logs. */
@NonNullByDefault
package org.wearbench.data.events;

import org.eclipse.jdt.annotation.NonNullByDefault;
