/** Solves policies again over a range of one or two numbers. */
@NonNullByDefault
package org.wearbench.analyses.decision.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
