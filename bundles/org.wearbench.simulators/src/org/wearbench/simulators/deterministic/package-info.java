/** Costing rules of known shape by quadrature, without simulation. */
@NonNullByDefault
package org.wearbench.simulators.deterministic;

import org.eclipse.jdt.annotation.NonNullByDefault;
