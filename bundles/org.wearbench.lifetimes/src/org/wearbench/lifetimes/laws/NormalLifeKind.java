package org.wearbench.lifetimes.laws;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.LifeLawKind;
import org.wearbench.core.life.LifeSample;
import org.wearbench.core.life.LocationScale;
import org.wearbench.core.life.ParametricLife;
import org.wearbench.core.life.ProbabilityPaper;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.numerics.Normal;

/** The normal life law. */
public final class NormalLifeKind extends LifeLawKind implements LocationScale {
  /** The kind. */
  public NormalLifeKind() {
    super(
        "Normal life",
        "A life with R(t) = 1 − Φ((t − mean)/sd), for wear-out with little scatter. It is fitted as it stands, without being cut at age 0.",
        Parameter.number("mean", "Mean", "The mean of the normal law.").unit("{time}").findable(),
        Parameter.number("sd", "Standard deviation", "The standard deviation of the normal law.")
            .positive()
            .unit("{time}")
            .findable());
  }

  @Override
  public ParametricLife law(Values values) {
    return new NormalLife(values.number("mean"), values.number("sd"));
  }

  /** The same distribution function and density at the age. */
  @Override
  protected Values guess(WeibullLife rough, double age) {
    double score = Normal.quantile(rough.failure(age));
    double sd = Normal.density(score) / rough.density(age);
    return values(new Line(age - sd * score, sd));
  }

  /** With a long tail, the oldest units would lie so far out that the search could not begin. */
  @Override
  protected List<Values> starts(LifeSample lives, Values given) {
    Line line = line(super.starts(lives, given).get(0));
    return List.of(
        values(
            new Line(
                line.location(),
                Math.max(line.spread(), (lives.greatestAge() - line.location()) / 4))));
  }

  @Override
  protected Optional<String> scatter(Values given) {
    return Optional.of("sd");
  }

  @Override
  public ProbabilityPaper paper() {
    return ProbabilityPaper.NORMAL;
  }

  @Override
  public Line line(Values values) {
    return new Line(values.number("mean"), values.number("sd"));
  }

  @Override
  public Values values(Line line) {
    return Values.of("mean", line.location()).with("sd", line.spread());
  }
}
