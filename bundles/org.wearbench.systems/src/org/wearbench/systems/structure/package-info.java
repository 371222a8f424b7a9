/** Wearbench system structures. */
@NonNullByDefault
package org.wearbench.systems.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
