package org.wearbench.core.fit;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Capable;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.RandomStream;

/**
 * The likelihood of one dataset under one family. Thread-safe.
 *
 * @since 1.0
 */
public interface Likelihood extends Capable {
  /**
   * The natural logarithm, with all constants, on the data's own scale; minus infinity where the
   * data are impossible.
   */
  double logAt(Values values);

  /**
   * Values of all parameters, near the maximum and in the data's units. The sizes of unknown lists
   * are taken from here.
   */
  Values start();

  /** The number of observations, for the BIC. */
  long observations();

  /** Every place from which to search, when there may be several maxima. */
  default List<Values> starts() {
    return List.of(start());
  }

  /**
   * The maximum over the unknown parameters, where the family has a faster way to it than a general
   * search. Bounds set by the user may be ignored: the estimator checks them.
   *
   * @throws Problem if no estimate exists, saying why
   */
  default Optional<Values> maximum() {
    return Optional.empty();
  }

  /**
   * Whether an entry of an unknown list or matrix is really free. The diagonal of a matrix of rates
   * is not.
   */
  default boolean free(String entry) {
    return true;
  }

  /** What the user should know about these data under this family. */
  default List<Message> remarks() {
    return List.of();
  }

  /**
   * Data like these, drawn afresh from the model: the same units, dates, conditions, gauge and plan
   * of censoring. Without it, a bootstrap resamples whole units.
   */
  default Optional<Dataset> simulate(Values values, RandomStream random) {
    return Optional.empty();
  }

  /**
   * Where each observation falls in the law that the model gives it, for checks of the fit; none if
   * the family cannot say.
   */
  default List<Residual> residuals(Values values) {
    return List.of();
  }

  /**
   * What this is the likelihood of, as a phrase, if not of the data as they stand: "steps rounded
   * to 0.1", say. Models are ranked together only if this and {@link #observations} agree.
   */
  default String basis() {
    return "";
  }

  /**
   * The rough work of one {@link #logAt}, counted in closed-form densities of about 0.1
   * microseconds. Estimators choose cheaper intervals when it is large.
   */
  default double cost() {
    return observations();
  }

  /**
   * The estimate to report for the point at which a search ended, such as the same with the groups
   * of a mixture in order.
   *
   * @throws Problem if the point is no estimate, as where the likelihood is unbounded
   * @since 1.1
   */
  default Values accept(Values found) {
    return found;
  }
}
