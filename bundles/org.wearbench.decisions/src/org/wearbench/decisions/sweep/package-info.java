/** Solves policies again over a range of one or two numbers. */
@NonNullByDefault
package org.wearbench.decisions.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
