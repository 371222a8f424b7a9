/** Degradation tests in which each specimen is destroyed to give one value. */
@NonNullByDefault
package org.wearbench.lifetimes.destructive;

import org.eclipse.jdt.annotation.NonNullByDefault;
