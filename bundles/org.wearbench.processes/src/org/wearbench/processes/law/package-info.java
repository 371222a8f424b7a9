/** Laws of levels and of passage times that several processes share. */
@NonNullByDefault
package org.wearbench.processes.law;

import org.eclipse.jdt.annotation.NonNullByDefault;
