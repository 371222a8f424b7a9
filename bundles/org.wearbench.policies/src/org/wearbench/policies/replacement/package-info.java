/** Policies that replace by age or by the calendar, and never inspect. */
@NonNullByDefault
package org.wearbench.policies.replacement;

import org.eclipse.jdt.annotation.NonNullByDefault;
