/** What a sensor and its filter are worth to a policy. */
@NonNullByDefault
package org.wearbench.analyses.decision.sensors;

import org.eclipse.jdt.annotation.NonNullByDefault;
