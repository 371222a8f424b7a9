/** Development and demonstration tests: reliability growth, and how many units to test. */
@NonNullByDefault
package org.wearbench.lifetimes.testing;

import org.eclipse.jdt.annotation.NonNullByDefault;
