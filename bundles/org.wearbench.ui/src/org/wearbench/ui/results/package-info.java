/** The views of results. They draw the one result model, and know no kind. */
@NonNullByDefault
package org.wearbench.ui.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
