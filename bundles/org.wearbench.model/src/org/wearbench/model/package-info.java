/** Loading and saving study documents, which keep what was typed. */
@NonNullByDefault
package org.wearbench.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
