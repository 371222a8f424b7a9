package org.wearbench.lifetimes.laws;

import java.util.Optional;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.LifeLawKind;
import org.wearbench.core.life.LocationScale;
import org.wearbench.core.life.ParametricLife;
import org.wearbench.core.life.ProbabilityPaper;
import org.wearbench.core.life.WeibullLife;

/** The log-logistic life law. */
public final class LogLogisticKind extends LifeLawKind implements LocationScale {
  /** The kind. */
  public LogLogisticKind() {
    super(
        "Log-logistic life",
        "A life with R(t) = 1/(1 + (t/scale)^shape): like the lognormal law, with longer tails.",
        Parameter.number(
                "shape",
                "Shape",
                "Above 1 the hazard rises and then falls. At 1 or less it only falls, and the mean life is infinite.")
            .positive()
            .findable(),
        Parameter.number("scale", "Scale", "The median life.")
            .positive()
            .unit("{time}")
            .findable());
  }

  @Override
  public ParametricLife law(Values values) {
    return new LogLogisticLife(values.number("shape"), values.number("scale"));
  }

  /** The same distribution function and density at the age. */
  @Override
  protected Values guess(WeibullLife rough, double age) {
    double spread = rough.failure(age) / (age * rough.hazard(age));
    return values(
        new Line(
            Math.log(age) - spread * Math.log(Math.expm1(rough.cumulativeHazard(age))), spread));
  }

  @Override
  protected Optional<String> scatter(Values given) {
    return Optional.of("shape");
  }

  @Override
  public ProbabilityPaper paper() {
    return ProbabilityPaper.LOG_LOGISTIC;
  }

  @Override
  public Line line(Values values) {
    return new Line(Math.log(values.number("scale")), 1 / values.number("shape"));
  }

  @Override
  public Values values(Line line) {
    return Values.of("shape", 1 / line.spread()).with("scale", Math.exp(line.location()));
  }
}
