package org.wearbench.processes.trend;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Values;
import org.wearbench.processes.wiener.WienerStatistics;

/** The clocks of the units of some data: an exponent, and the effects of their conditions. */
public final class UnitClocks {
  private final DegradationData data;
  private final Increments steps;
  private final Acceleration acceleration;
  private final UnitStresses stresses;

  /** The trend of these data under the covariates that some values name. */
  public UnitClocks(DegradationData data, Values given) {
    this.data = data;
    steps = Increments.of(data);
    acceleration = Acceleration.of(given);
    stresses = new UnitStresses(acceleration, data.units());
  }

  /** The clock of each unit under some values. */
  public static Function<Readings, PowerClock> clocks(Values values) {
    Acceleration acceleration = Acceleration.of(values);
    double[] effects = acceleration.effects(values);
    double exponent = exponent(values);
    return unit ->
        new PowerClock(exponent, Acceleration.factor(effects, acceleration.stresses(unit)));
  }

  static double exponent(Values values) {
    return values.optionalNumber("exponent").orElse(1);
  }

  /** The numbers that set the clocks. */
  List<Double> key(Values values) {
    return DoubleStream.concat(
            values.optionalNumber("exponent").stream(), Arrays.stream(acceleration.effects(values)))
        .boxed()
        .toList();
  }

  /** The steps on their clocks. */
  public Increments steps(Values values) {
    if (acceleration.terms().isEmpty() && exponent(values) == 1) {
      return steps;
    }
    return steps.on(data, stresses.clocks(values));
  }

  /** The given values, with a straight trend and no acceleration where they are silent. */
  public Values neutral(Values given) {
    return search(given).apply(new double[dimension(given)]);
  }

  /**
   * The given values, with the exponent and the effects that make a score of the steps greatest;
   * empty if it has no top.
   */
  public Optional<Values> best(Values given, ToDoubleFunction<Increments> score) {
    Function<double[], Values> search = search(given);
    return DerivativeFreeSearch.top(
            point -> {
              Increments clocked = steps(search.apply(point));
              return Arrays.stream(clocked.spans())
                      .allMatch(span -> span > 0 && Double.isFinite(span * span))
                  ? score.applyAsDouble(clocked)
                  : Double.NaN;
            },
            dimension(given))
        .map(search);
  }

  /** The trend that fits the rises best by least squares, each weighed by its duration. */
  public Values leastSquares(Values given) {
    Values unitNoise =
        Values.of(
            "sigma",
            Math.sqrt(
                steps.sum(j -> steps.rises()[j] / steps.durations()[j] * steps.rises()[j])
                    / steps.size()));
    return best(
            given,
            clocked -> {
              IncrementStatistics summary = new WienerStatistics(clocked);
              return summary.logAt(summary.best(unitNoise));
            })
        .orElseGet(() -> neutral(given));
  }

  private int dimension(Values given) {
    return acceleration.toFind(given, data).size() + (given.has("exponent") ? 0 : 1);
  }

  /**
   * Coordinates that no unit affects: each effect times the range of its stress, and the logarithm
   * of the exponent.
   */
  private Function<double[], Values> search(Values given) {
    List<Acceleration.Term> free = acceleration.toFind(given, data);
    double[] ranges =
        free.stream()
            .map(term -> data.units().stream().mapToDouble(term::stress).summaryStatistics())
            .mapToDouble(stress -> (stress.getMax() - stress.getMin()) / 2)
            .toArray();
    return point -> {
      Values values =
          given.has("exponent") ? given : given.with("exponent", Math.exp(point[ranges.length]));
      for (int i = 0; i < ranges.length; i++) {
        values = values.with(free.get(i).effect(), point[i] / ranges[i]);
      }
      return values;
    };
  }
}
