/** The rows of a dataset: leaving some out, and typing them in a grid. */
@NonNullByDefault
package org.wearbench.engine.rows;

import org.eclipse.jdt.annotation.NonNullByDefault;
