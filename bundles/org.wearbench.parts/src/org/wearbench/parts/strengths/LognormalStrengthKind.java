package org.wearbench.parts.strengths;

import org.wearbench.core.kind.Parameter;

/** A lognormal strength. */
public final class LognormalStrengthKind extends StrengthKind {
  /** The kind. */
  public LognormalStrengthKind() {
    super(
        "lognormal",
        "Lognormal",
        Parameter.number("mu", "Mu", "The mean of ln(strength)."),
        Parameter.number("sigma", "Sigma", "The standard deviation of ln(strength).").positive());
  }
}
