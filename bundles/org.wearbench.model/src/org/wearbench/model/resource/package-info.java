/** API: opens studies in an EMF resource set. */
@NonNullByDefault
package org.wearbench.model.resource;

import org.eclipse.jdt.annotation.NonNullByDefault;
