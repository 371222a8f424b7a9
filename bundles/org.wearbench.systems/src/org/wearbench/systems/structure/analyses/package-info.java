/** Analyses of availability and redundancy. */
@NonNullByDefault
package org.wearbench.systems.structure.analyses;

import org.eclipse.jdt.annotation.NonNullByDefault;
