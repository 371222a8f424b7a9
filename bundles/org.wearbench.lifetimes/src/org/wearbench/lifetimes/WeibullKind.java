package org.wearbench.lifetimes;

import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;

/** The Weibull life law. */
public final class WeibullKind extends LifeKind {
  /** The shape of a Weibull law. */
  public static final Parameter SHAPE =
      Parameter.number(
              "shape",
              "Shape",
              "Below 1 the hazard falls with age; above 1 it rises, as in wear-out.")
          .positive()
          .findable();

  /** Its scale. */
  public static final Parameter SCALE =
      Parameter.number("scale", "Scale", "The age by which 63.2 % of new units have failed.")
          .positive()
          .unit("{time}")
          .findable();

  /** The mean number of failures for which none at all has a chance of 10 %. */
  static final double UNLUCKY = Math.log(10);

  /** Bounds are given in full, to be typed into the study. */
  static final int BOUND_DIGITS = 9;

  @Override
  public Declaration declaration() {
    return declare(
        "Weibull life",
        "A life with R(t) = exp(−(t/scale)^shape): the usual first choice for wear-out and for early failures.",
        SHAPE,
        SCALE);
  }

  @Override
  ParametricLife law(Values values) {
    return WeibullLife.of(values);
  }

  @Override
  Values resembling(WeibullLife law, double age) {
    return Values.of("shape", law.shape()).with("scale", law.scale());
  }

  @Override
  Optional<String> scatter() {
    return Optional.of("shape");
  }

  @Override
  Optional<Values> maximum(WeibullSums sums, Values given) {
    if (given.has("scale")) {
      return Optional.empty();
    }
    return (given.has("shape") ? given.optionalNumber("shape") : sums.bestShape())
        .stream()
            .mapToObj(shape -> given.with("shape", shape).with("scale", sums.bestScale(shape)))
            .findAny();
  }

  /** Nelson's (1985) bound. */
  @Override
  String bound(Stratum lives, Values given) {
    if (!given.has("shape") || given.has("scale")) {
      return "Fix the shape from experience and leave the scale open, to get a lower bound on the scale.";
    }
    double shape = given.number("shape");
    return "With the shape fixed at "
        + Digits.of(shape)
        + ", the 90 % lower bound on the scale is "
        + Digits.of(lives.weibull().scaleFor(shape, UNLUCKY), BOUND_DIGITS)
        + ". Give that as the scale for a cautious model.";
  }
}
