/** Wearbench screen charts. */
@NonNullByDefault
package org.wearbench.ui.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
