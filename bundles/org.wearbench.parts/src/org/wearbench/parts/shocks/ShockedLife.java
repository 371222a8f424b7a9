package org.wearbench.parts.shocks;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;

/** A life that shocks may end. */
interface ShockedLife extends LifeLaw {
  /** The chance that a shock ends it. */
  Approximation shockShare();

  /** The chance that it ends at all. */
  default Approximation failingShare() {
    return Approximation.exact(1);
  }
}
