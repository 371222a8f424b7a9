package org.wearbench.estimators.intervals;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;

/** One way to put limits on a curve that depends on the parameters. */
@FunctionalInterface
public interface ConfidenceLimits {
  /** Gives none. */
  ConfidenceLimits NONE = (curve, points, range, run) -> Optional.empty();

  /** As {@link Uncertainty#band}. */
  Optional<Uncertainty.Band> band(
      Function<Values, DoubleUnaryOperator> curve, double[] points, Domain range, Run run);
}
