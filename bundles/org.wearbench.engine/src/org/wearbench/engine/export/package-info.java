/** The copy of a study that stands alone, with its data and its results inside. */
@NonNullByDefault
package org.wearbench.engine.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
