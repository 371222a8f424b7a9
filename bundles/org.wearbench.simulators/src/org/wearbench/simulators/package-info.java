/** Costing rules of known shape by quadrature, without simulation. */
@NonNullByDefault
package org.wearbench.simulators;

import org.eclipse.jdt.annotation.NonNullByDefault;
