/** What is shown of a system beyond its life law. */
@NonNullByDefault
package org.wearbench.systems.structure.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
