/** The built-in life laws, each a law and its kind. */
@NonNullByDefault
package org.wearbench.lifetimes.laws;

import org.eclipse.jdt.annotation.NonNullByDefault;
