/**
 * The base of life laws, and what every analysis of lives shares: samples, failure modes,
 * covariates, the product-limit estimate and probability paper.
 */
@NonNullByDefault
package org.wearbench.core.life;

import org.eclipse.jdt.annotation.NonNullByDefault;
