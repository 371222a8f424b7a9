/**
 * The results of a whole study, as the engine hands them to the front ends. It is no part of the
 * API.
 */
@NonNullByDefault
package org.wearbench.support.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
