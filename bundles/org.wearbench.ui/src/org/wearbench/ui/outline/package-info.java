/** What shows a study through the model's item providers: its tree, Outline and Properties. */
@NonNullByDefault
package org.wearbench.ui.outline;

import org.eclipse.jdt.annotation.NonNullByDefault;
