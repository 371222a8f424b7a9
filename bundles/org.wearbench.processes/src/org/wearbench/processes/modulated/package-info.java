/** A gamma process whose speed follows a hidden regime. */
@NonNullByDefault
package org.wearbench.processes.modulated;

import org.eclipse.jdt.annotation.NonNullByDefault;
