/** Lays out a system as a diagram, for the editor and for reports alike. */
@NonNullByDefault
package org.wearbench.engine.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
