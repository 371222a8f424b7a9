/** What every part of the API shares: runs, problems, units and capabilities. */
@NonNullByDefault
package org.wearbench.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
