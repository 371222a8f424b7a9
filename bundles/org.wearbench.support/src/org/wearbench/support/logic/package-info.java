/** Boolean formulas and their decision diagrams. It is no part of the API. */
@NonNullByDefault
package org.wearbench.support.logic;

import org.eclipse.jdt.annotation.NonNullByDefault;
