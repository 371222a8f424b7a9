/** Wearbench contract tests for plug-in authors. */
@NonNullByDefault
package org.wearbench.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
