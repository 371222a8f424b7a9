/** Writes a first study for a data file. */
@NonNullByDefault
package org.wearbench.engine.firststudy;

import org.eclipse.jdt.annotation.NonNullByDefault;
