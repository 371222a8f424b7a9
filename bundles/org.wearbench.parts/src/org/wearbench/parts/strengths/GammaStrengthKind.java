package org.wearbench.parts.strengths;

import org.wearbench.core.kind.Parameter;

/** A gamma strength. */
public final class GammaStrengthKind extends StrengthKind {
  /** The kind. */
  public GammaStrengthKind() {
    super(
        "gamma-life",
        "Gamma",
        Parameter.number(
                "shape", "Shape", "The coefficient of variation of the strength is 1 / √shape.")
            .positive(),
        Parameter.number("rate", "Rate", "The mean strength is shape / rate.")
            .positive()
            .unit("1/{level}"));
  }
}
