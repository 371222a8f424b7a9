/** Analyses, and their means of computing a study again with other numbers or other data. */
@NonNullByDefault
package org.wearbench.core.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
