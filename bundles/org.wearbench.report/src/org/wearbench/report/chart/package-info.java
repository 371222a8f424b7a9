/** Charts as SVG and PNG files, with the ranges and colours that charts on screen share. */
@NonNullByDefault
package org.wearbench.report.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
