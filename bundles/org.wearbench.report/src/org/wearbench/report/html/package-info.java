/** The report of a study, as one HTML file. */
@NonNullByDefault
package org.wearbench.report.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
