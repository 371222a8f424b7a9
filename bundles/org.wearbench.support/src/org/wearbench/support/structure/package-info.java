/** What plants, diagrams and the engine may ask of a system. It is no part of the API. */
@NonNullByDefault
package org.wearbench.support.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
