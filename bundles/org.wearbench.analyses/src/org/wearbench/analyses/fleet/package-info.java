/** Questions about units in service. */
@NonNullByDefault
package org.wearbench.analyses.fleet;

import org.eclipse.jdt.annotation.NonNullByDefault;
