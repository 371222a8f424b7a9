/** The life of repairable systems that fail too seldom to simulate. */
@NonNullByDefault
package org.wearbench.systems.structure.rare;

import org.eclipse.jdt.annotation.NonNullByDefault;
