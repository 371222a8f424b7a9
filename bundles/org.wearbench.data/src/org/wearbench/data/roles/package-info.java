/** What each column means, and the loading of the columns that have a role. */
@NonNullByDefault
package org.wearbench.data.roles;

import org.eclipse.jdt.annotation.NonNullByDefault;
