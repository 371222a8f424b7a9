/** Kinds, the parameters that they declare, and the catalogue of those installed. */
@NonNullByDefault
package org.wearbench.core.kind;

import org.eclipse.jdt.annotation.NonNullByDefault;
