package org.wearbench.engine.check;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.data.EventData;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.numerics.Grids;
import org.wearbench.support.study.DataCheck;

/**
 * Compares a model of repairs with the mean cumulative count of its log (Nelson 1995). The number
 * that the model expects up to an age is the sum of the residual hazards of the log cut off there,
 * so it allows for each unit's own repairs and preventive actions.
 */
final class RepairLogCheck {
  private static final int CELLS = 24;

  private RepairLogCheck() {}

  /** Empty if the model gives no residuals. */
  static Optional<CheckOutcome> of(Fit fit, EventData data, Run run, Units units) {
    if (residuals(fit, data).isEmpty()) {
      return Optional.empty();
    }
    NavigableMap<Double, Long> failures = new TreeMap<>();
    data.units().stream()
        .flatMap(log -> log.events().stream())
        .filter(event -> event.type() == EventData.Type.FAILURE)
        .forEach(event -> failures.merge(event.time(), 1L, Long::sum));
    double oldest = LogTotals.of(data).longest();
    double[] ends = FailureCounts.spanEnds(failures, oldest);
    FailureCounts counts = counts(fit, data, ends, run);
    double[] grid =
        DoubleStream.concat(Arrays.stream(Grids.linear(0, oldest, CELLS + 1)), Arrays.stream(ends))
            .sorted()
            .distinct()
            .toArray();
    return Optional.of(
        new CheckOutcome(
            "the mean cumulative count of its " + counts.total(),
            conflict(fit, data, counts, run).map(span -> span.describe(units)),
            "Try a model-choice analysis; look for a running-in period, or for a change of design or of practice, and fit the time after it.",
            counts.table("Age", "{time}"),
            chart(data, counts(fit, data, grid, run)),
            oldest,
            oldest,
            ""));
  }

  /**
   * A log without ends stops at each unit's last failure, so those failures crowd into a time in
   * which hardly any unit counts as observed. A conflict must therefore stand without them too.
   */
  private static Optional<FailureCounts.Span> conflict(
      Fit fit, EventData data, FailureCounts counts, Run run) {
    return counts
        .conflict(1)
        .filter(
            any ->
                counts(fit, endedByLastFailures(data), counts.ages(), run).conflict(1).isPresent());
  }

  private static EventData endedByLastFailures(EventData data) {
    return new EventData(
        data.units().stream()
            .map(
                log ->
                    new EventData.Log(
                        log.unit(),
                        Stream.concat(
                                log.events().stream().limit(log.events().size() - 1),
                                Stream.of(
                                    new EventData.Event(LogTotals.end(log), EventData.Type.END, 0)))
                            .toList(),
                        log.entry()))
            .toList());
  }

  /** The failures of each cell are shared among the units that were observed during it. */
  private static Chart chart(EventData data, FailureCounts cells) {
    double[] ages = cells.ages();
    double[] observed = new double[ages.length];
    double[] expected = new double[ages.length];
    for (int i = 1; i < ages.length; i++) {
      double from = ages[i - 1];
      double to = ages[i];
      double watched =
          data.units().stream()
              .mapToDouble(
                  log ->
                      Math.max(0, Math.min(to, LogTotals.end(log)) - Math.max(from, log.entry()))
                          / (to - from))
              .sum();
      double share = watched > 0 ? 1 / watched : 0;
      observed[i] = observed[i - 1] + (cells.observed()[i] - cells.observed()[i - 1]) * share;
      expected[i] = expected[i - 1] + (cells.expected()[i] - cells.expected()[i - 1]) * share;
    }
    return Chart.of(
        DataCheck.CHART,
        "Fitted failures against the log",
        Axis.of("Age", "{time}"),
        Axis.of("Failures per unit", ""),
        new Layer.Series("Observed (mean cumulative count)", Layer.Style.POINTS, ages, observed),
        Layer.line("Model", ages, expected));
  }

  private static FailureCounts counts(Fit fit, EventData data, double[] ages, Run run) {
    double[] observed = new double[ages.length];
    double[] expected = new double[ages.length];
    for (int i = 0; i < ages.length; i++) {
      run.checkCancelled();
      for (Residual gap : residuals(fit, upTo(data, ages[i]))) {
        observed[i] += gap.lower() == gap.upper() ? gap.count() : 0;
        expected[i] += gap.count() * LifetimeCheck.hazard(gap.lower());
      }
    }
    return new FailureCounts(ages, observed, expected);
  }

  private static List<Residual> residuals(Fit fit, EventData data) {
    return fit.kind().likelihood(data, fit.settings()).residuals(fit.values());
  }

  private static EventData upTo(EventData data, double age) {
    EventData.Event end = new EventData.Event(age, EventData.Type.END, 0);
    return new EventData(
        data.units().stream()
            .map(
                log ->
                    LogTotals.end(log) <= age
                        ? log
                        : new EventData.Log(
                            log.unit(),
                            Stream.concat(
                                    log.events().stream().filter(event -> event.time() <= age),
                                    Stream.of(end))
                                .toList(),
                            Math.min(age, log.entry())))
            .toList());
  }
}
