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

/** Gumbel's law of the smallest extreme value, as a life. */
public final class GumbelLifeKind extends LifeLawKind implements LocationScale {
  /** The kind. */
  public GumbelLifeKind() {
    super(
        "Gumbel life",
        "A life with R(t) = exp(−exp((t − location)/scale)), the law of the smallest extreme value. Its hazard rises exponentially. It is fitted as it stands, without being cut at age 0.",
        Parameter.number(
                "location", "Location", "The age by which 63.2 % of new units have failed.")
            .unit("{time}")
            .findable(),
        Parameter.number("scale", "Scale", "The time in which the hazard grows by a factor of e.")
            .positive()
            .unit("{time}")
            .findable());
  }

  @Override
  public ParametricLife law(Values values) {
    return new GumbelLife(values.number("location"), values.number("scale"));
  }

  /** The same distribution function and density at the age. */
  @Override
  protected Values guess(WeibullLife rough, double age) {
    double scale = age / rough.shape();
    return values(new Line(age - scale * Math.log(rough.cumulativeHazard(age)), scale));
  }

  /** With a long tail, the oldest units would lie so far out that the search could not begin. */
  @Override
  protected List<Values> starts(LifeSample lives, Values given) {
    Line line = line(super.starts(lives, given).get(0));
    return List.of(
        values(
            new Line(
                line.location(),
                Math.max(line.spread(), (lives.greatestAge() - line.location()) / 3))));
  }

  @Override
  protected Optional<String> scatter(Values given) {
    return Optional.of("scale");
  }

  @Override
  public ProbabilityPaper paper() {
    return ProbabilityPaper.GUMBEL;
  }

  @Override
  public Line line(Values values) {
    return new Line(values.number("location"), values.number("scale"));
  }

  @Override
  public Values values(Line line) {
    return Values.of("location", line.location()).with("scale", line.spread());
  }
}
