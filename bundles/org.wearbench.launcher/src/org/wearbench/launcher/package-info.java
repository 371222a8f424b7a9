/** Starts the product on every system. It ships as {@code wearbench.jar}, and runs before OSGi. */
@NonNullByDefault
package org.wearbench.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
