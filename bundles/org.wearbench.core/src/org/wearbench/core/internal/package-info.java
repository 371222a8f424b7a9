/** What the built-in bundles share. It is no part of the API. */
@NonNullByDefault
package org.wearbench.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
