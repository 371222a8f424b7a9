/**
 * Adding an element: finding its kind, wiring it to the selection, and asking for what it lacks.
 */
@NonNullByDefault
package org.wearbench.ui.add;

import org.eclipse.jdt.annotation.NonNullByDefault;
