/** Wearbench tests and charts for small samples. */
@NonNullByDefault
package org.wearbench.analyses.smallsamples;

import org.eclipse.jdt.annotation.NonNullByDefault;
