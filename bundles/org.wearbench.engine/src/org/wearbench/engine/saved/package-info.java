/** The results that a study holds: how they are written, read, and known to be current. */
@NonNullByDefault
package org.wearbench.engine.saved;

import org.eclipse.jdt.annotation.NonNullByDefault;
