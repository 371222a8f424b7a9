package org.wearbench.parts.strengths;

import org.wearbench.core.kind.Parameter;

/** A Weibull strength. */
public final class WeibullStrengthKind extends StrengthKind {
  /** The kind. */
  public WeibullStrengthKind() {
    super(
        "weibull",
        "Weibull",
        Parameter.number("shape", "Shape", "The greater it is, the more alike the strengths.")
            .positive(),
        Parameter.number("scale", "Scale", "The level below which 63 % of strengths lie.")
            .positive()
            .unit("{level}"));
  }
}
