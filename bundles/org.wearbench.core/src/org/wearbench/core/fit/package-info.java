/** Fitting a process to data, and how far to trust the fit. */
@NonNullByDefault
package org.wearbench.core.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
