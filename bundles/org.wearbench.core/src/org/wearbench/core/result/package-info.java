/**
 * Results as plain data. Views, text, JSON and reports all render these, so a plug-in needs no user
 * interface.
 */
@NonNullByDefault
package org.wearbench.core.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
