/** What a reviewer needs: a copy that stands alone, and the verification of its results. */
@NonNullByDefault
package org.wearbench.engine.review;

import org.eclipse.jdt.annotation.NonNullByDefault;
