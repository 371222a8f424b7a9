/** Fault trees, and their files in the Open-PSA format. It is no part of the API. */
@NonNullByDefault
package org.wearbench.support.faulttree;

import org.eclipse.jdt.annotation.NonNullByDefault;
