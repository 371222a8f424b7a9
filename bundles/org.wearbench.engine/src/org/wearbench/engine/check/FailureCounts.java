package org.wearbench.engine.check;

import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Units;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.support.study.DataCheck;

/**
 * Observed and expected failures up to each of some ages. The expected number is the cumulative
 * hazard that the units met while they were observed, so their difference is a martingale under any
 * independent censoring or late entry (Aalen 1978). Each run of neighbouring spans of age is tested
 * as a Poisson count.
 */
record FailureCounts(double[] ages, double[] observed, double[] expected) {
  /** The two-sided level of each test, set by simulation so that all together err in under 5 %. */
  private static final double LEVEL = 0.004;

  /** With many data every model is rejected, so a smaller ratio of the two counts is let pass. */
  private static final double MATERIAL = 1.25;

  private static final int MOST_SPANS = 8;
  private static final int LEAST_PER_SPAN = 3;

  /** The failures after one age and up to another. */
  record Span(double from, double to, double observed, double expected) {
    double pValue() {
      if (expected <= 0) {
        return observed > 0 ? 0 : 1;
      }
      double atLeast = observed > 0 ? IncompleteGamma.lower(observed, expected) : 1;
      return 2 * Math.min(atLeast, IncompleteGamma.upper(observed + 1, expected));
    }

    boolean conflicts(long checks) {
      return Math.max(observed, expected) > MATERIAL * Math.min(observed, expected)
          && pValue() < LEVEL / checks;
    }

    /** The two counts, as a clause. */
    String counts() {
      return "it expects "
          + Digits.of(expected, 2)
          + " failures where there were "
          + Digits.of(observed, 3);
    }

    /** The ages and the two counts, as a clause. */
    String describe(Units units) {
      return (from > 0
              ? "between the ages of " + units.show(from, "{time}") + " and "
              : "up to the age of ")
          + units.show(to, "{time}")
          + " "
          + counts();
    }
  }

  /**
   * The ends of spans that hold about equally many failures, and of a last one that holds none.
   *
   * @param failures how many there were at each age
   */
  static double[] spanEnds(NavigableMap<Double, Long> failures, double oldest) {
    long total = failures.values().stream().mapToLong(count -> count).sum();
    long spans = Math.max(1, Math.min(MOST_SPANS, total / LEAST_PER_SPAN));
    DoubleStream.Builder ends = DoubleStream.builder().add(oldest);
    long sum = 0;
    for (Map.Entry<Double, Long> tied : failures.entrySet()) {
      if ((sum + tied.getValue()) * spans / total > sum * spans / total) {
        ends.add(tied.getKey());
      }
      sum += tied.getValue();
    }
    return ends.build().filter(Double::isFinite).sorted().distinct().toArray();
  }

  /**
   * The run of spans that is least likely under the model, if chance does not explain it.
   *
   * @param checks how many such checks share the chance of a false alarm
   */
  Optional<Span> conflict(long checks) {
    return IntStream.range(0, ages.length)
        .boxed()
        .flatMap(last -> IntStream.rangeClosed(0, last).mapToObj(first -> span(first, last)))
        .filter(span -> span.conflicts(checks))
        .min(Comparator.comparingDouble(Span::pValue));
  }

  /** The number of failures, with its noun. */
  String total() {
    long count = Math.round(observed[observed.length - 1]);
    return Digits.of(count) + (count == 1 ? " failure" : " failures");
  }

  Table table(String scale, String unit) {
    Table.Builder table =
        Table.builder(DataCheck.CHART, "Failures observed and expected")
            .column("from", scale + " from", unit)
            .column("to", "To", unit)
            .column("observed", "Observed", "")
            .column("expected", "Expected", "");
    for (int i = 0; i < ages.length; i++) {
      Span span = span(i, i);
      table.row(span.from(), span.to(), span.observed(), span.expected());
    }
    return table.build();
  }

  private Span span(int first, int last) {
    return first == 0
        ? new Span(0, ages[last], observed[last], expected[last])
        : new Span(
            ages[first - 1],
            ages[last],
            Math.max(0, observed[last] - observed[first - 1]),
            Math.max(0, expected[last] - expected[first - 1]));
  }
}
