/**
 * What the workbench and the command line do with whole studies: start one, save and verify its
 * results, and export it for review.
 */
@NonNullByDefault
package org.wearbench.engine.documents;

import org.eclipse.jdt.annotation.NonNullByDefault;
