/** Reads the description of the study format from the annotations of the Ecore model. */
@NonNullByDefault
package org.wearbench.model.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
