/** Numerical helpers of the built-in bundles. It is no part of the API. */
@NonNullByDefault
package org.wearbench.numerics.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
