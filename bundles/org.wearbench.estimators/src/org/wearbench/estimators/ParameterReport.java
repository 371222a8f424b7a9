package org.wearbench.estimators;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.estimators.search.FreeParameter;
import org.wearbench.estimators.search.LocalMaximum;
import org.wearbench.estimators.search.ParameterSpace;
import org.wearbench.estimators.search.Vectors;

/** Shows estimated parameters with their uncertainty. */
public final class ParameterReport {
  /** With fewer observations for each parameter, large-sample intervals are too short. */
  private static final int THIN = 5;

  private ParameterReport() {}

  /** Adds each coordinate of a space, at its base value, with its standard error and interval. */
  public static void describe(
      ParameterSpace space, Uncertainty uncertainty, Run run, ResultBuilder result) {
    Optional<Uncertainty.Covariance> covariance = uncertainty.covariance();
    for (int i = 0; i < space.size(); i++) {
      FreeParameter each = space.get(i);
      Quantity quantity = Quantity.of(each.parameter(), each.entry(), space.value(i));
      int place = covariance.map(known -> known.entries().indexOf(each.entry())).orElse(-1);
      if (place >= 0) {
        quantity =
            quantity.withStandardError(Math.sqrt(covariance.orElseThrow().matrix()[place][place]));
      }
      Optional<Quantity.Interval> interval =
          uncertainty.interval(
              values -> values.number(each.entry()), each.parameter().domain(), run);
      result.add(
          interval.isPresent()
              ? quantity.withInterval(
                  each.clamp(interval.get().lower()),
                  each.clamp(interval.get().upper()),
                  interval.get().method())
              : quantity);
    }
  }

  /** The family's remarks on the data, and a warning if they are thin and it has given none. */
  public static List<Message> doubts(Likelihood likelihood, int parameters) {
    List<Message> doubts = new ArrayList<>(likelihood.remarks());
    long count = likelihood.observations();
    if (count < THIN * parameters
        && doubts.stream().noneMatch(message -> message.severity() == Message.Severity.WARNING)) {
      doubts.add(
          Message.warning(
              "The data are thin: "
                  + count
                  + (count == 1 ? " observation" : " observations")
                  + " for "
                  + parameters
                  + (parameters == 1 ? " parameter" : " parameters")
                  + ". The true uncertainty may be larger than the intervals show."));
    }
    return doubts;
  }

  /**
   * The covariance of a weighted sample, with each number taken through a function of its
   * coordinate.
   */
  public static double[][] covariance(
      List<Uncertainty.Weighted> sample, Function<Values, double[]> numbers) {
    List<double[]> rows = sample.stream().map(point -> numbers.apply(point.values())).toList();
    double[] mean = mean(sample, numbers);
    double[][] matrix = new double[mean.length][mean.length];
    for (int row = 0; row < rows.size(); row++) {
      double[] offset = Vectors.along(rows.get(row), mean, -1);
      for (int i = 0; i < mean.length; i++) {
        matrix[i] = Vectors.along(matrix[i], offset, sample.get(row).weight() * offset[i]);
      }
    }
    return matrix;
  }

  /** The mean of some numbers over a weighted sample. */
  public static double[] mean(
      List<Uncertainty.Weighted> sample, Function<Values, double[]> numbers) {
    double[] mean = new double[numbers.apply(sample.get(0).values()).length];
    for (Uncertainty.Weighted point : sample) {
      mean = Vectors.along(mean, numbers.apply(point.values()), point.weight());
    }
    return mean;
  }

  /** The values of a space's coordinates. */
  public static Function<Values, double[]> of(ParameterSpace space) {
    return values -> space.entries().stream().mapToDouble(values::number).toArray();
  }

  /** The normal law with the covariance of a sample, about the base of a space. */
  public static LocalMaximum normal(ParameterSpace space, List<Uncertainty.Weighted> sample) {

    return LocalMaximum.of(space, 0, covariance(sample, space::point));
  }
}
