/** What a forecast by period is made of, and the capability of giving one's own. */
@NonNullByDefault
package org.wearbench.support.forecast;

import org.eclipse.jdt.annotation.NonNullByDefault;
