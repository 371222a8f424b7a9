package org.wearbench.analyses.fit.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.Normal;
import org.wearbench.support.fit.PathLayers;

/** Holds a model against its residuals: plots, tests, and a warning if it fits badly. */
final class FitChecks {
  /** The chance that a right model is said to fit badly, shared between the checks. */
  private static final double FALSE_ALARM = 0.01;

  private static final int MOST_POINTS = 1500;

  /** What was checked, and what it means if that fails. */
  private record Check(String name, String failure, OptionalDouble p) {}

  private FitChecks() {}

  static void describe(FittedCandidate best, Dataset data, Run run, ResultBuilder result) {
    List<Residual> residuals = best.maximum().likelihood().residuals(best.fit().values());
    NormalScores scores = NormalScores.of(residuals, run.stream("residuals", 0));
    String label = best.candidate().label();
    if (!scores.testable()) {
      result.warn(
          "The best model is the best of those tried, but its own fit could not be checked: "
              + (residuals.isEmpty() ? "it gives no residuals." : "the data are too few."));
      return;
    }
    result.add(probabilityPlot(scores, label)).add(residualPlot(scores, label));
    long ranges =
        residuals.stream()
            .filter(residual -> residual.lower() < residual.upper())
            .mapToLong(Residual::count)
            .sum();
    if (ranges > 0) {
      result.info(
          "The residuals of "
              + Subjects.count(ranges, "censored or rounded observation")
              + " are drawn within their ranges, which makes the checks lenient.");
    }
    List<Check> checks =
        checks(scores, data).stream().filter(check -> check.p().isPresent()).toList();
    List<Check> failed =
        checks.stream()
            .filter(check -> check.p().orElseThrow() < FALSE_ALARM / checks.size())
            .toList();
    Table.Builder table =
        Table.builder("checks", "Checks of the best model")
            .column("check", "Check", "")
            .column("p", "p-value", "")
            .column("verdict", "Verdict", "");
    checks.forEach(
        check ->
            table.row(
                Cell.of(check.name()),
                Cell.of(check.p().orElseThrow()),
                Cell.of(failed.contains(check) ? "fails" : "passes")));
    result
        .add(table.build())
        .add(Quantity.of("failedChecks", "Checks that the best model fails", "", failed.size()));
    if (failed.isEmpty()) {
      result.info("The residuals of the best model show no lack of fit.");
    } else {
      result
          .warn(
              "Even the best model fits badly: "
                  + failed.stream().map(Check::failure).collect(Collectors.joining("; "))
                  + ". Treat its lives as rough, above all beyond the ages in the data.")
          .finding("No model tried fits these data well, so treat the lives as rough.");
    }
  }

  /**
   * The age of a lifetime or an event is the observation itself, so only readings are checked
   * against it.
   */
  private static List<Check> checks(NormalScores scores, Dataset data) {
    List<Check> checks =
        new ArrayList<>(
            List.of(
                new Check(
                    "The residuals follow the model's law",
                    "the residuals do not follow its law",
                    OptionalDouble.of(scores.shape()))));
    if (data.as(DegradationData.class).isPresent()) {
      checks.add(
          new Check(
              "No difference between units is left",
              "units differ more than it allows",
              scores.betweenUnits()));
      checks.add(
          new Check("No trend with age is left", "the trend has another shape", scores.trend()));
      checks.add(
          new Check(
              "The scatter is right at all ages",
              "the scatter changes with age in another way",
              scores.scatter()));
      checks.add(
          new Check(
              "Successive residuals are unrelated",
              "successive steps are related, as with gauge error or smoothed readings",
              scores.memory()));
    }
    return checks;
  }

  private static Chart probabilityPlot(NormalScores scores, String label) {
    double[] sorted = Arrays.stream(scores.values()).sorted().toArray();
    int[] shown = PathLayers.spread(sorted.length, MOST_POINTS);
    double[] expected =
        Arrays.stream(shown).mapToDouble(i -> Normal.quantile((i + 0.5) / sorted.length)).toArray();
    double[] ends = {expected[0], expected[expected.length - 1]};
    return Chart.of(
        "probability",
        "Probability plot of " + label,
        Axis.of("Expected normal score", ""),
        Axis.of("Residual, as a normal score", ""),
        new Layer.Series(
            "Residuals",
            Layer.Style.POINTS,
            expected,
            Arrays.stream(shown).mapToDouble(i -> sorted[i]).toArray()),
        new Layer.Series("A perfect fit", Layer.Style.DASHED, ends, ends));
  }

  private static Chart residualPlot(NormalScores scores, String label) {
    int[] shown = PathLayers.spread(scores.values().length, MOST_POINTS);
    DoubleSummaryStatistics ages = Arrays.stream(scores.times()).summaryStatistics();
    double limit = Normal.quantile(0.975);
    return Chart.of(
        "residuals",
        "Residuals of " + label,
        Axis.of("Age", "{time}"),
        Axis.of("Residual, as a normal score", ""),
        new Layer.Band(
            "95 % of residuals",
            new double[] {ages.getMin(), ages.getMax()},
            new double[] {-limit, -limit},
            new double[] {limit, limit}),
        new Layer.Series(
            "Residuals",
            Layer.Style.POINTS,
            Arrays.stream(shown).mapToDouble(i -> scores.times()[i]).toArray(),
            Arrays.stream(shown).mapToDouble(i -> scores.values()[i]).toArray()));
  }
}
