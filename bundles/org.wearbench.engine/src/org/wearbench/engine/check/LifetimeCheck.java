package org.wearbench.engine.check;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.LivesInUse;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.life.SurvivalEstimate;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.numerics.Grids;
import org.wearbench.support.study.DataCheck;

/** Compares a life law with lifetimes, under any censoring and late entry. */
final class LifetimeCheck {
  /** The cumulative hazard at which a chance of failure rounds to 1. */
  private static final double CERTAIN = -Math.log(Math.ulp(1.0));

  private static final int POINTS = 100;

  private LifetimeCheck() {}

  static CheckOutcome of(Fit fit, LifetimeData written, LifeLaw law, Run run, Units units) {
    LifetimeData data =
        fit.model().as(LivesInUse.class).map(model -> model.inUse(written)).orElse(written);
    FailureCounts counts = counts(data, age -> -law.logReliability(age));
    double oldest = oldest(data);

    double tested = oldest(written);
    boolean pooled = modes(data) > 1;
    return new CheckOutcome(
        "the ages of its " + counts.total(),
        counts.conflict(pooled ? 1 : Math.max(1, modes(written))).map(span -> span.describe(units)),
        pooled
            ? "Try a law for each failure mode, with their components in series."
            : "Try a model-choice analysis; look for early failures, for several failure modes, or for groups of units that differ.",
        counts.table("Age", "{time}"),
        chart(
            "Fitted life against the data",
            Axis.of(oldest == tested ? "Age" : "Age at the conditions in use", "{time}"),
            data,
            law::failure,
            oldest,
            run),
        tested,
        oldest,
        "");
  }

  /**
   * For data of any other shape: Cox and Snell's (1968) residuals are lifetimes of hazard 1 under
   * the right model.
   */
  static Optional<CheckOutcome> ofResiduals(List<Residual> residuals, Run run) {
    LifetimeData data =
        new LifetimeData(
            residuals.stream()
                .filter(each -> !Double.isNaN(each.lower() + each.upper()))
                .map(
                    each ->
                        new LifetimeData.Life(
                            hazard(each.lower()),
                            each.upper() == 1 && each.lower() < 1
                                ? Double.POSITIVE_INFINITY
                                : hazard(each.upper()),
                            0,
                            each.count(),
                            "",
                            Covariates.NONE,
                            0))
                .toList());
    if (data.lives().isEmpty()) {
      return Optional.empty();
    }
    FailureCounts counts = counts(data, hazard -> hazard);
    double oldest =
        residuals.stream().mapToDouble(Residual::time).filter(Double::isFinite).max().orElse(0);
    return Optional.of(
        new CheckOutcome(
            "the spread of its observations",
            counts
                .conflict(1)
                .map(
                    span ->
                        "between its quantiles "
                            + Digits.percent(-Math.expm1(-span.from()))
                            + " and "
                            + Digits.percent(-Math.expm1(-span.to()))
                            + " it expects "
                            + Digits.of(span.expected(), 2)
                            + " observations where there were "
                            + Digits.of(span.observed(), 3)),
            "Try another form of the model, and look for groups of units that differ.",
            counts.table("Residual", ""),
            chart(
                "Residuals against their law",
                Axis.of("Cox–Snell residual", ""),
                data,
                hazard -> -Math.expm1(-hazard),
                oldest(data),
                run),
            oldest,
            oldest,
            ""));
  }

  /** The cumulative hazard that gives a chance of failure. */
  static double hazard(double chance) {
    return Math.min(CERTAIN, -Math.log1p(-chance));
  }

  /** The share failed by each age, without a model and with it. */
  private static Chart chart(
      String title, Axis x, LifetimeData data, DoubleUnaryOperator model, double oldest, Run run) {
    double[] ages = Grids.linear(0, oldest, POINTS);
    return Chart.of(
        DataCheck.CHART,
        title,
        x,
        Axis.of("Share failed", ""),
        observed(data, run),
        Layer.line("Model", ages, Grids.map(ages, model)));
  }

  /** The share failed, by the estimate of Kaplan and Meier or of Turnbull. */
  static Layer observed(LifetimeData data, Run run) {
    SurvivalEstimate survival = SurvivalEstimate.of(data, run);
    DoubleStream.Builder ages = DoubleStream.builder().add(0);
    DoubleStream.Builder shares = DoubleStream.builder().add(0);
    double share = 0;
    for (SurvivalEstimate.Step step : survival.thinned()) {
      ages.add(step.from()).add(step.age());
      shares.add(share);
      share = 1 - step.reliability();
      shares.add(share);
    }
    return Layer.line(
        "Observed (" + survival.method() + ")",
        ages.add(survival.end()).build().toArray(),
        shares.add(share).build().toArray());
  }

  /** An undated failure is spread over its interval as the model would spread it. */
  private static FailureCounts counts(LifetimeData data, DoubleUnaryOperator cumulativeHazard) {
    NavigableMap<Double, Long> failures = new TreeMap<>();
    data.lives().stream()
        .filter(life -> life.failed() && life.count() > 0)
        .forEach(life -> failures.merge(life.upper(), life.count(), Long::sum));
    double[] ages = FailureCounts.spanEnds(failures, oldest(data));
    double[] hazards = Grids.map(ages, cumulativeHazard);
    double[] observed = new double[ages.length];
    double[] expected = new double[ages.length];
    for (LifetimeData.Life life : data.lives()) {
      double entry = life.entry() > 0 ? cumulativeHazard.applyAsDouble(life.entry()) : 0;
      double lower =
          life.lower() > life.entry() ? cumulativeHazard.applyAsDouble(life.lower()) : entry;
      double width =
          life.failed() && !life.exact() ? cumulativeHazard.applyAsDouble(life.upper()) - lower : 0;
      for (int i = 0; i < ages.length; i++) {
        double met = Math.max(0, Math.min(hazards[i], lower) - entry);
        double failed = life.upper() <= ages[i] ? 1 : 0;
        if (width > 0 && hazards[i] > lower) {
          double part = Math.min(Math.min(width, CERTAIN), hazards[i] - lower);
          failed = Math.expm1(-part) / Math.expm1(-width);
          met += Math.max(0, failed - part / Math.expm1(width));
        }
        observed[i] += life.count() * failed;
        expected[i] += life.count() * met;
      }
    }
    return new FailureCounts(ages, observed, expected);
  }

  private static double oldest(LifetimeData data) {
    return data.lives().stream()
        .mapToDouble(life -> life.failed() ? life.upper() : life.lower())
        .max()
        .orElse(0);
  }

  private static long modes(LifetimeData data) {
    return data.lives().stream()
        .filter(LifetimeData.Life::failed)
        .map(LifetimeData.Life::mode)
        .distinct()
        .count();
  }
}
