/** What the built-in policies and their fast paths share. It is no part of the API. */
@NonNullByDefault
package org.wearbench.support.policy;

import org.eclipse.jdt.annotation.NonNullByDefault;
