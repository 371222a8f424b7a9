/** What the user has chosen for all studies. */
@NonNullByDefault
package org.wearbench.ui.preferences;

import org.eclipse.jdt.annotation.NonNullByDefault;
