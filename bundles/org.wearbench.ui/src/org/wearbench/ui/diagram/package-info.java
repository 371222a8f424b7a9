/** The editor's page on which systems are drawn. */
@NonNullByDefault
package org.wearbench.ui.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
