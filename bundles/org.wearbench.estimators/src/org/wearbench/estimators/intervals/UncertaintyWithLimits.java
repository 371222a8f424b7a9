package org.wearbench.estimators.intervals;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;

/** An uncertainty whose intervals come from another method. */
public record UncertaintyWithLimits(Uncertainty whole, ConfidenceLimits limits)
    implements Uncertainty {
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
    return limits.band(curve, points, range, run);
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
