package org.wearbench.parts.strengths;

import org.wearbench.core.kind.Parameter;

/** An exponential strength. */
public final class ExponentialStrengthKind extends StrengthKind {
  /** The kind. */
  public ExponentialStrengthKind() {
    super(
        "exponential",
        "Exponential",
        Parameter.number("rate", "Rate", "1 / the mean strength.").positive().unit("1/{level}"));
  }
}
