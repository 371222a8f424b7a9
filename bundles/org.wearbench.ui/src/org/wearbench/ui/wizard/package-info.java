/** The wizard that leads from a data file to a first study. */
@NonNullByDefault
package org.wearbench.ui.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
