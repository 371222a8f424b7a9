/** What changed between two versions of a study. */
@NonNullByDefault
package org.wearbench.engine.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
