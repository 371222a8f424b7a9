/** A study in, results out. The only reader of the extension registry. */
@NonNullByDefault
package org.wearbench.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
