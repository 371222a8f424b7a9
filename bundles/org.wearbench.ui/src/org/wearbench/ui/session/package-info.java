/** An open study: its runs, its results and its problems. */
@NonNullByDefault
package org.wearbench.ui.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
