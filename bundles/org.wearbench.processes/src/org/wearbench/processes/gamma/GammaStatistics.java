package org.wearbench.processes.gamma;

import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.wearbench.core.kind.Values;
import org.wearbench.numerics.Roots;
import org.wearbench.processes.trend.IncrementStatistics;
import org.wearbench.processes.trend.Increments;
import org.wearbench.processes.trend.SpanQuadrature;

/**
 * The sufficient statistics of gamma increments x over spans d: ℓ = Σ [shape·d·ln(rate·x) − ln
 * Γ(shape·d) − ln x − rate·x].
 */
public final class GammaStatistics implements IncrementStatistics {
  private final Increments steps;
  private final SpanQuadrature spans;
  private final double rise;
  private final double span;
  private final double logRises;

  /** Σ d·ln(x/Σx). */
  private final double weightedLogs;

  /** The statistics of these steps, which must all rise. */
  public GammaStatistics(Increments steps) {
    this.steps = steps;
    spans = SpanQuadrature.of(steps.spans());
    rise = Increments.total(steps.rises());
    span = Increments.total(steps.spans());
    double logRise = Math.log(rise);
    double logs = 0;
    double weighted = 0;
    for (int j = 0; j < steps.size(); j++) {
      double log = Math.log(steps.rises()[j]);
      logs += log;
      weighted += steps.spans()[j] * (log - logRise);
    }
    logRises = logs;
    weightedLogs = weighted;
  }

  @Override
  public double logAt(Values values) {
    double shape = values.number("shape");
    double rate = values.number("rate");
    return shape * weightedLogs
        - spans.sum(d -> LogGamma.value(shape * d))
        - logRises
        + shape * span * Math.log(rate * rise)
        - rate * rise;
  }

  @Override
  public Values best(Values given) {
    OptionalDouble rate = given.optionalNumber("rate");
    double shape = given.optionalNumber("shape").orElseGet(() -> bestShape(rate));
    return Values.of("shape", shape).with("rate", rate.orElse(shape * span / rise));
  }

  private double bestShape(OptionalDouble rate) {
    if (rate.isEmpty()) {
      steps.requireScatter(rise / span);
    }
    // For large shapes the root is n / (2·deviance), where the deviance is Σ d·ln(d·Σx / (x·Σd)).
    double guess =
        rate.isPresent()
            ? rate.getAsDouble() * rise / span
            : steps.size() / (2 * (spans.sum(d -> d * Math.log(d / span)) - weightedLogs));
    return Roots.ofIncreasing(
        shape ->
            spans.sum(d -> d * Digamma.value(shape * d))
                - weightedLogs
                - span * Math.log(rate.isPresent() ? rate.getAsDouble() * rise : shape * span),
        guess > 0 && Double.isFinite(guess) ? guess : steps.size() / span);
  }
}
