/** The kinds of system, and the model that they make of their members. */
@NonNullByDefault
package org.wearbench.systems.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
