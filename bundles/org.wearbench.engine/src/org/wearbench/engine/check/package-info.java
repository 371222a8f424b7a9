/** Compares each fitted component, and each recommendation, with the data behind it. */
@NonNullByDefault
package org.wearbench.engine.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
