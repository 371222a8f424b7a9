package org.wearbench.engine.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Units;
import org.wearbench.core.data.ExposureData;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Table;
import org.wearbench.support.study.DataCheck;

/** Compares a constant rate with each total of running time, as a Poisson count. */
final class ExposureCheck {
  /** Ten tests at the level of {@link FailureCounts} err together in at most 4 %. */
  private static final int TESTS_PER_CHECK = 10;

  private static final int MOST_SHOWN = 50;

  private ExposureCheck() {}

  /** Empty for a single total, which any fitted rate matches. */
  static Optional<CheckOutcome> of(ExposureData data, LifeLaw law, Units units) {
    double rate = -law.logReliability(1);
    List<FailureCounts.Span> totals =
        data.totals().stream()
            .filter(total -> total.exposure() > 0)
            .map(
                total ->
                    new FailureCounts.Span(
                        0, total.exposure(), total.failures(), rate * total.exposure()))
            .toList();
    if (totals.size() < 2) {
      return Optional.empty();
    }
    List<FailureCounts.Span> worst =
        totals.stream()
            .sorted(Comparator.comparingDouble(FailureCounts.Span::pValue))
            .limit(MOST_SHOWN)
            .toList();
    Table.Builder table =
        Table.builder(DataCheck.CHART, "Failures observed and expected, the least likely first")
            .column("time", "Running time", "{time}")
            .column("observed", "Observed", "")
            .column("expected", "Expected", "");
    worst.forEach(total -> table.row(total.to(), total.observed(), total.expected()));
    long checks = (totals.size() + TESTS_PER_CHECK - 1) / TESTS_PER_CHECK;
    return Optional.of(
        new CheckOutcome(
            "the failures in each of its " + Digits.of(totals.size()) + " totals of running time",
            worst.stream()
                .filter(total -> total.conflicts(checks))
                .findFirst()
                .map(
                    total ->
                        "in the row with a running time of "
                            + units.show(total.to(), "{time}")
                            + " "
                            + total.counts()),
            "Try a dataset for each group of rows, since they do not share one rate.",
            table.build(),
            chart(totals, rate),
            0,
            0,
            ""));
  }

  private static Chart chart(List<FailureCounts.Span> totals, double rate) {
    double[] times = totals.stream().mapToDouble(FailureCounts.Span::to).toArray();
    double longest = times[times.length - 1];
    return Chart.of(
        DataCheck.CHART,
        "Fitted rate against the totals",
        Axis.of("Running time", "{time}"),
        Axis.of("Failures", ""),
        new Layer.Series(
            "Observed",
            Layer.Style.POINTS,
            times,
            totals.stream().mapToDouble(FailureCounts.Span::observed).toArray()),
        Layer.line("Model", new double[] {0, longest}, new double[] {0, rate * longest}));
  }
}
