/** What is maintained: components, their parts, and systems. */
@NonNullByDefault
package org.wearbench.core.subject;

import org.eclipse.jdt.annotation.NonNullByDefault;
