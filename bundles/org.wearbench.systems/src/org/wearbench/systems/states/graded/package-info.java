/** Components that inspectors grade, in discrete steps driven by logged conditions. */
@NonNullByDefault
package org.wearbench.systems.states.graded;

import org.eclipse.jdt.annotation.NonNullByDefault;
