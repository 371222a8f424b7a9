/** API: labels, icons, children, properties and commands for the objects of a study. */
@NonNullByDefault
package org.wearbench.model.provider;

import org.eclipse.jdt.annotation.NonNullByDefault;
