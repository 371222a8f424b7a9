/** What the generated classes call: typed features derived from stored text, and validation. */
@NonNullByDefault
package org.wearbench.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
