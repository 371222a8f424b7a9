/** The handlers of the commands that {@code plugin.xml} declares. */
@NonNullByDefault
package org.wearbench.ui.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
