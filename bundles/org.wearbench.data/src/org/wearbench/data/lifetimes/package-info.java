/** Reads ages at failure or removal. */
@NonNullByDefault
package org.wearbench.data.lifetimes;

import org.eclipse.jdt.annotation.NonNullByDefault;
