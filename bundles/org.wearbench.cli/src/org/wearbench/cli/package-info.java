/** Wearbench command line. */
@NonNullByDefault
package org.wearbench.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
