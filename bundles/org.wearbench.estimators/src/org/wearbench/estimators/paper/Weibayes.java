package org.wearbench.estimators.paper;

import java.util.Optional;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.Estimate;
import org.wearbench.core.fit.EstimatorKind;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.FailureModes;
import org.wearbench.core.life.LifeSample;
import org.wearbench.core.life.LocationScale;
import org.wearbench.core.life.ProbabilityPaper;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;

/**
 * The lower confidence bound on a Weibull scale when the shape is known (Nelson 1985): with r
 * failures, scale^shape = Σ t^shape / g, where g is a quantile of the gamma law of shape r + 1.
 */
public final class Weibayes implements EstimatorKind {
  private static final Parameter CONFIDENCE =
      Parameter.number(
              "confidence", "Confidence", "The chance that the true scale is above the bound.")
          .in(Domain.open(0, 1))
          .byDefault("0.9");

  private record Bound(
      Values values,
      FitTask task,
      Parameter bounded,
      boolean lower,
      double confidence,
      long failures)
      implements Estimate {
    @Override
    public void describe(Run run, ResultBuilder result) {
      String name = Digits.of(100 * confidence, 6) + " % " + (lower ? "lower" : "upper") + " bound";
      double value = values.number(bounded.name());
      result
          .add(
              Quantity.of(bounded.name(), bounded.label() + ", " + name, bounded.unit(), value)
                  .withInterval(lower ? value : 0, lower ? Double.POSITIVE_INFINITY : value, name))
          .add(Quantity.of("failures", "Failures", "", failures))
          .warn(
              "The "
                  + bounded.name()
                  + " is the "
                  + name
                  + ", not an estimate, and holds only if the assumed shape is right. Every life"
                  + " that follows from it is a lower bound too.");
      task.data()
          .as(LifetimeData.class)
          .flatMap(data -> FailureModes.unassigned(data, values))
          .ifPresent(result::add);
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Weibayes",
        "A lower confidence bound on the scale of a weibull law whose shape is given, from few failures or none. For an exponential law it is an upper bound on the rate.",
        CONFIDENCE);
  }

  @Override
  public Optional<String> objection(FitTask task) {
    Optional<LineFamily> family =
        LineFamily.of(task).filter(each -> each.kind().paper().equals(ProbabilityPaper.WEIBULL));
    if (family.isEmpty()) {
      return Optional.of("it is for the weibull and exponential laws");
    }
    return family.get().spreadOpen() || family.get().offsetOpen() || !family.get().locationOpen()
        ? Optional.of("it finds the scale alone, so the shape and any location must be given")
        : family.get().objection(task.data());
  }

  @Override
  public Estimate estimate(FitTask task, Values options, Run run) {
    LineFamily family = LineFamily.of(task).orElseThrow();
    LifeSample lives = family.lives(task.data());
    double offset = family.givenOffset(lives);
    double spread = family.givenLine().spread();
    double confidence = options.number(CONFIDENCE.name());
    double scale =
        lives
            .from(offset)
            .weibullScale(
                1 / spread,
                GammaDistribution.of(lives.failed() + 1.0, 1)
                    .inverseCumulativeProbability(confidence));
    if (!Domain.POSITIVE.contains(scale)) {
      throw new Problem(
          "dataset",
          "No bound exists: no unit was observed while it could fail. Check the ages and the entry ages.");
    }
    String name = family.locationName();
    LocationScale.Line line = new LocationScale.Line(Math.log(scale), spread);
    Values values = family.parameters(line, offset).base();
    Values longer = family.lines().values(new LocationScale.Line(line.location() + 1, spread));
    return new Bound(
        values,
        task,
        task.kind().declaration().parameter(name).orElseThrow(),
        longer.number(name) > values.number(name),
        confidence,
        lives.failed());
  }
}
