/** Where studies live: project folders and markers. */
@NonNullByDefault
package org.wearbench.ui.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
