/** Control charts that compare batches with a reference sample, under no assumed life law. */
@NonNullByDefault
package org.wearbench.analyses.smallsamples.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
