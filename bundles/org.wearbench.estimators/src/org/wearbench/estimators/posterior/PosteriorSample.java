package org.wearbench.estimators.posterior;

import java.util.List;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.numerics.RandomStream;

/** A posterior, represented by weighted points. Thread-safe. */
public interface PosteriorSample {
  /** A rule of at most so many points for averages. */
  List<Uncertainty.Weighted> rule(int most);

  /** Equally likely values, in no order. */
  List<Values> draws(int count, RandomStream random);

  /** Whether the points can be trusted to stand for the posterior. */
  boolean converged();

  /** Adds the diagnostics. */
  void describe(ResultBuilder result);
}
