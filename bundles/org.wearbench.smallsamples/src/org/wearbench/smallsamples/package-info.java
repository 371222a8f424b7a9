/** Wearbench tests and charts for small samples. */
@NonNullByDefault
package org.wearbench.smallsamples;

import org.eclipse.jdt.annotation.NonNullByDefault;
