/** The command line: one class for each command. */
@NonNullByDefault
package org.wearbench.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
