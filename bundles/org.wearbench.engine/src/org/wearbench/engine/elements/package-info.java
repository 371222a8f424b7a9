/** How each type of element is computed, policies apart. */
@NonNullByDefault
package org.wearbench.engine.elements;

import org.eclipse.jdt.annotation.NonNullByDefault;
