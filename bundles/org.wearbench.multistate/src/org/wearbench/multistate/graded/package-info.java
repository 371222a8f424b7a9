/** Components that inspectors grade, in discrete steps driven by logged conditions. */
@NonNullByDefault
package org.wearbench.multistate.graded;

import org.eclipse.jdt.annotation.NonNullByDefault;
