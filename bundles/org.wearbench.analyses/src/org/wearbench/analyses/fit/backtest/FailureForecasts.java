package org.wearbench.analyses.fit.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.support.fit.PathLayers;
import org.wearbench.support.policy.IndirectMonitoring;
import org.wearbench.support.work.ProgressReporter;

/**
 * Predicts each unit's failure from its earlier readings. A record shows a failure only between two
 * readings, or not at all, and is scored as such (Czado, Gneiting and Held 2009).
 */
final class FailureForecasts {
  /** Predictions are made at these shares of each record's readings, for at most so many units. */
  private static final double[] ORIGINS = {0, 1.0 / 3, 2.0 / 3};

  private static final int MOST_UNITS = 300;

  /**
   * One prediction of a failure.
   *
   * @param stage the index among the origins
   * @param risk the predicted chance of failing within the record
   * @param covered the share of the predicted chance of what was seen that lies within the interval
   * @param ages the lower limit, the median and the upper limit of the age at failure
   */
  private record Outcome(
      HeldOutUnit held, int stage, double from, double risk, double covered, double[] ages) {}

  private FailureForecasts() {}

  static void describe(List<HeldOutUnit> all, double confidence, Run run, ResultBuilder result) {
    if (all.get(0)
        .component()
        .flatMap(subject -> IndirectMonitoring.ignoringGauge(subject).as(DirectWear.class))
        .filter(direct -> direct.shocks().isEmpty())
        .isEmpty()) {
      result.info(
          "This component can fail in ways that readings do not show, so its failures are not"
              + " predicted.");
      return;
    }
    List<HeldOutUnit> units =
        Arrays.stream(PathLayers.spread(all.size(), MOST_UNITS)).mapToObj(all::get).toList();
    ProgressReporter pace = new ProgressReporter("Predicting failures", units.size(), run);
    List<Outcome> outcomes =
        run
            .parallel(
                units.size(),
                i -> {
                  pace.step();
                  return predict(units.get(i), confidence);
                })
            .stream()
            .flatMap(List::stream)
            .toList();
    List<Outcome> failures = outcomes.stream().filter(outcome -> outcome.held().failed()).toList();
    List<Outcome> first = outcomes.stream().filter(outcome -> outcome.stage() == 0).toList();
    long seen = first.stream().filter(outcome -> outcome.held().failed()).count();
    double expected = first.stream().mapToDouble(Outcome::risk).sum();
    result
        .add(Quantity.of("failuresObserved", "Units that reached the threshold", "", seen))
        .add(
            Quantity.of(
                "failuresExpected", "Number predicted from their first readings", "", expected));
    if (units.size() < all.size()) {
      result.info("Failures were predicted for an even selection of " + MOST_UNITS + " units.");
    }
    if (failures.isEmpty()) {
      result.info(
          "No unit reached the threshold after its first reading, so the predicted dates of failure"
              + " could not be tested.");
      return;
    }
    result
        .add(
            Quantity.of(
                "failureCoverage",
                "Share of failure dates in their intervals, allowing for units still running",
                "",
                outcomes.stream().mapToDouble(Outcome::covered).average().orElseThrow()))
        .add(table(failures, confidence));
    result.add(errors(failures));
    if (seen < first.size()) {
      result.info(
          "Only the fastest units fail within their records, so in the table of failures even a"
              + " right model predicts late.");
    }
    // The count is a sum of independent chances, whose upper tail a Poisson law bounds.
    if (seen > expected + 1 && IncompleteGamma.lower(seen, expected) < 0.005) {
      result.warn(
          "Far more units reached the threshold than the model predicts: "
              + seen
              + " against "
              + Digits.of(expected, 2)
              + ". Its lives are too long.");
    }
  }

  private static Chart errors(List<Outcome> failures) {
    return Chart.of(
        "failureError",
        "Error of the predicted failure against the horizon",
        Axis.of("Time left until the failure", "{time}"),
        Axis.of("Predicted median less actual age", "{time}"),
        new Layer.Series(
            "Predictions",
            Layer.Style.POINTS,
            failures.stream().mapToDouble(each -> each.held().failureAge() - each.from()).toArray(),
            failures.stream()
                .mapToDouble(each -> each.ages()[1] - each.held().failureAge())
                .toArray()));
  }

  private static List<Outcome> predict(HeldOutUnit held, double confidence) {
    Readings unit = held.unit();
    int crossing = held.crossing();
    List<Outcome> outcomes = new ArrayList<>();
    int last = -1;
    for (int stage = 0; stage < ORIGINS.length; stage++) {
      int origin = (int) (ORIGINS[stage] * (unit.size() - 1));
      if (origin > last && origin < crossing) {
        last = origin;
        double from = unit.times()[origin];
        LifeLaw life = held.component().orElseThrow().remainingLife(unit.first(origin + 1));
        double lower = life.failure(unit.times()[crossing - 1] - from);
        double upper = held.failed() ? life.failure(unit.times()[crossing] - from) : 1;
        double tail = (1 - confidence) / 2;
        double covered =
            upper > lower
                ? Math.max(0, Math.min(upper, 1 - tail) - Math.max(lower, tail)) / (upper - lower)
                : lower >= tail && lower <= 1 - tail ? 1 : 0;
        double[] ages =
            held.failed()
                ? DoubleStream.of(tail, 0.5, 1 - tail)
                    .map(share -> from + life.quantile(share))
                    .toArray()
                : new double[0];
        outcomes.add(
            new Outcome(held, stage, from, life.failure(unit.lastTime() - from), covered, ages));
      }
    }
    return outcomes;
  }

  private static Table table(List<Outcome> failures, double confidence) {
    Table.Builder table =
        Table.builder("failures", "Predictions of the failures")
            .column("unit", "Unit", "")
            .column("from", "Predicted at", "{time}")
            .column("lower", Digits.percent(confidence) + " interval from", "{time}")
            .column("median", "Median", "{time}")
            .column("upper", "To", "{time}")
            .column("after", "Failed after", "{time}")
            .column("by", "By", "{time}");
    for (Outcome each : failures) {
      double[] times = each.held().unit().times();
      table.row(
          each.held().unit().unit(),
          each.from(),
          each.ages()[0],
          each.ages()[1],
          each.ages()[2],
          times[each.held().crossing() - 1],
          times[each.held().crossing()]);
    }
    return table.build();
  }
}
