/** API: runs a study from Java. */
@NonNullByDefault
package org.wearbench.engine.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
