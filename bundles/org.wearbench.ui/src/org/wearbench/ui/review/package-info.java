/**
 * What a study gives to others: a report, saved results, a copy for review, and their verification.
 */
@NonNullByDefault
package org.wearbench.ui.review;

import org.eclipse.jdt.annotation.NonNullByDefault;
