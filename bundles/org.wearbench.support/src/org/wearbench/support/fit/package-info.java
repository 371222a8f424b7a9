/** What the built-in bundles share about fits and predictions. It is no part of the API. */
@NonNullByDefault
package org.wearbench.support.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
