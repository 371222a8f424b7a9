package org.wearbench.estimators.intervals;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.estimators.ComputedOnce;

/** An uncertainty whose intervals are found in another way. */
public final class UncertaintyWithLimits implements Uncertainty {
  private final Uncertainty whole;
  private final ComputedOnce<ConfidenceLimits> limits;

  /** The way is prepared when the first interval is asked for. */
  public UncertaintyWithLimits(Uncertainty whole, Function<Run, ConfidenceLimits> limits) {
    this.whole = whole;
    this.limits = new ComputedOnce<>(limits);
  }

  @Override
  public String method() {
    return whole.method();
  }

  @Override
  public List<Values> draws(int count, Run run) {
    return whole.draws(count, run);
  }

  @Override
  public Optional<Band> band(
      Function<Values, DoubleUnaryOperator> curve, double[] points, Domain range, Run run) {
    return limits.get(run).band(curve, points, range, run);
  }

  @Override
  public Optional<Uncertainty.Covariance> covariance() {
    return whole.covariance();
  }

  @Override
  public List<Weighted> posterior(int most, Run run) {
    return whole.posterior(most, run);
  }
}
