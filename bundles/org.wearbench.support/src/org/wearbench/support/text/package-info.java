/** Text encodings. */
@NonNullByDefault
package org.wearbench.support.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
