/** Wearbench life laws and repairs. */
@NonNullByDefault
package org.wearbench.lifetimes;

import org.eclipse.jdt.annotation.NonNullByDefault;
