package org.wearbench.core.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Quantity;

/** The uncertainty of some parameters, in the forms that dependants need. Thread-safe. */
public interface Uncertainty {
  /** The method of {@link #draws}, in words: "posterior", "parametric bootstrap". */
  String method();

  /**
   * Plausible values of all parameters, the same for the same seed. Draws that could not be made
   * are missing from the list, and callers say how many.
   *
   * @throws Problem if the data are too few for the method
   */
  List<Values> draws(int count, Run run);

  /**
   * An interval, at the estimator's level, for a function of the parameters such as a life
   * quantile.
   *
   * @param range the values that the function can take
   */
  Optional<Quantity.Interval> interval(ToDoubleFunction<Values> function, Domain range, Run run);

  /** The covariance of the estimates, if there is one. */
  Optional<Covariance> covariance();

  /** A covariance matrix, on the scale of the parameters as named. */
  record Covariance(List<String> entries, double[][] matrix) {}
}
