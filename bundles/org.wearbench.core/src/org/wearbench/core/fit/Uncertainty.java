package org.wearbench.core.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Quantity;

/**
 * The uncertainty of some parameters, in the forms that dependants need. Thread-safe.
 *
 * @since 1.0
 */
public interface Uncertainty {
  /** A covariance matrix, on the scale of the parameters as named. */
  record Covariance(List<String> entries, double[][] matrix) {}

  /** Pointwise limits of a curve, with their level and method in words. */
  record Band(double[] lower, double[] upper, String method) {}

  /** Values of all parameters, with their share of a posterior. */
  record Weighted(Values values, double weight) {}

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
   * An interval at each point of a curve that depends on the parameters; empty if the method gives
   * none.
   *
   * @param range the values that the curve can take
   */
  Optional<Band> band(
      Function<Values, DoubleUnaryOperator> curve, double[] points, Domain range, Run run);

  /**
   * An interval, at the estimator's level, for a function of the parameters such as a life
   * quantile.
   *
   * @param range the values that the function can take
   */
  default Optional<Quantity.Interval> interval(
      ToDoubleFunction<Values> function, Domain range, Run run) {
    return band(values -> point -> function.applyAsDouble(values), new double[1], range, run)
        .map(band -> new Quantity.Interval(band.lower()[0], band.upper()[0], band.method()));
  }

  /** The covariance of the estimates, if there is one. */
  Optional<Covariance> covariance();

  /**
   * This uncertainty for functions that are costly: its intervals are of the same method, but come
   * from a few dozen values, most of which they share.
   */
  default Uncertainty economical() {
    return this;
  }

  /**
   * The like for functions that are simulated, whose limits are not worth finding more closely than
   * their noise allows.
   *
   * @since 1.1
   */
  default Uncertainty forSimulated() {
    return economical();
  }

  /**
   * A rule of at most so many points for averaging over the posterior; none if the estimator is not
   * Bayesian. The weights sum to 1.
   */
  default List<Weighted> posterior(int most, Run run) {
    return List.of();
  }
}
