/** Results as text, JSON and CSV, and how their numbers are written. */
@NonNullByDefault
package org.wearbench.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
