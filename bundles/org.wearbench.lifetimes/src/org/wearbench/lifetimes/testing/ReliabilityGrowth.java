package org.wearbench.lifetimes.testing;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.EventData;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.numerics.Normal;

/** Whether failures are getting rarer in a development test, and the MTBF that it has reached. */
public final class ReliabilityGrowth implements AnalysisKind {
  private static final double SIGNIFICANT = 0.05;
  private static final int MOST_DRAWN = 500;
  private static final int THIN = 10;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Reliability growth",
        "The Crow–AMSAA model of a dataset of events: its shape, which is below 1 if failures are getting rarer, and the MTBF at the end of the test, with a test for a trend and a Duane plot. A test ends at its end row, or else at its last failure. Several units share the model, each at its own age.",
        Parameter.number(
                "confidence",
                "Level of intervals",
                "The chance that an interval holds the true value.")
            .in(new Domain(0.5, true, 1, false))
            .byDefault("0.95"));
  }

  @Override
  public void validate(AnalysisTask task) {
    task.data().require(EventData.class, "events");
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    List<EventData.Log> logs = task.data().require(EventData.class, "events").units();
    List<PowerLawGrowth.Trial> trials =
        logs.stream()
            .filter(log -> !log.events().isEmpty())
            .map(ReliabilityGrowth::trial)
            .filter(trial -> trial.end() > trial.start())
            .toList();
    PowerLawGrowth model = new PowerLawGrowth(trials);
    double[] places = trials.stream().flatMapToDouble(PowerLawGrowth.Trial::places).toArray();
    describe(model, places.length, task.values().number("confidence"), result);
    testTrend(places, result);
    result.add(duanePlot(model));
    if (logs.stream()
        .flatMap(log -> log.events().stream())
        .anyMatch(event -> event.type() == EventData.Type.PREVENTIVE)) {
      result.warn(
          "The model ignores the preventive actions in the log. To allow for them, fit a virtual-age process.");
    }
    if (model.failures() < THIN) {
      result.warn(
          "With so few failures the shape comes out too large on average. Go by the intervals.");
    }
  }

  private static PowerLawGrowth.Trial trial(EventData.Log log) {
    List<EventData.Event> failures =
        log.events().stream().filter(event -> event.type() == EventData.Type.FAILURE).toList();
    double start = log.entry();
    if (!failures.isEmpty() && failures.get(0).time() <= start) {
      throw new Problem(
          "dataset",
          "Line "
              + failures.get(0).line()
              + " is a failure at the very start of the test, which this model cannot give. Correct its age, or remove it.");
    }
    EventData.Event last = log.events().get(log.events().size() - 1);
    boolean stopped = last.type() != EventData.Type.END && !failures.isEmpty();
    return new PowerLawGrowth.Trial(
        start,
        stopped ? failures.get(failures.size() - 1).time() : last.time(),
        failures.stream().mapToDouble(EventData.Event::time).toArray(),
        stopped);
  }

  private static void describe(
      PowerLawGrowth model, int free, double confidence, ResultBuilder result) {
    double tail = (1 - confidence) / 2;
    String level = Digits.of(100 * confidence, 6) + " % ";
    double fall = Math.pow(Normal.quantile(tail), 2) / 2;
    Quantity shape =
        withProfile(
            Quantity.of("shape", "Shape", "", model.shape()),
            model.logShapeError(),
            model.shapeLimits(fall),
            level);
    if (model.balanced() && free > 0) {
      // The failures, times the true shape over its estimate, have a gamma law.
      GammaDistribution law = GammaDistribution.of(free, model.shape() / model.failures());
      shape =
          shape.withInterval(
              law.inverseCumulativeProbability(tail),
              law.inverseSurvivalProbability(tail),
              level + "exact");
    }
    result
        .add(shape)
        .add(Quantity.of("growthRate", "Growth rate (1 − shape)", "", 1 - model.shape()))
        .add(Quantity.of("scale", "Age by which one failure is expected", "{time}", model.scale()))
        .add(
            withProfile(
                Quantity.of(
                    "mtbf", "MTBF at the end of the test", "{time}", model.mtbf(model.end())),
                model.logMtbfError(),
                model.mtbfLimits(fall),
                level))
        .add(
            Quantity.of(
                "cumulativeMtbf",
                "MTBF over the whole test",
                "{time}",
                model.exposure(model.end()) / model.failures()))
        .add(Quantity.of("failures", "Failures", "", model.failures()))
        .add(Quantity.of("end", "End of the test", "{time}", model.end()))
        .info("The estimates are those of maximum likelihood, with no correction of bias.");
  }

  private static Quantity withProfile(
      Quantity figure, double logError, double[] limits, String level) {
    return figure
        .withStandardError(figure.value() * logError)
        .withInterval(limits[0], limits[1], level + "profile likelihood");
  }

  /** Without a trend the places are uniform, so −Σ ln place has a gamma law. */
  private static void testTrend(double[] places, ResultBuilder result) {
    if (places.length == 0) {
      result.info("There is no test for a trend, since every failure ended a test.");
      return;
    }
    double sum = -Arrays.stream(places).map(Math::log).sum();
    double falling = IncompleteGamma.upper(places.length, sum);
    double rising = IncompleteGamma.lower(places.length, sum);
    double chance = 2 * Math.min(falling, rising);
    String evidence = " (p = " + Digits.of(chance, 2) + ").";
    result
        .add(
            Quantity.of(
                "trend",
                "Trend: chi-square on " + 2 * places.length + " degrees of freedom",
                "",
                2 * sum))
        .add(Quantity.of("pValue", "Its two-sided p-value", "", chance))
        .add(
            Quantity.of(
                "laplace",
                "Laplace's score, below 0 for growth",
                "",
                (StatUtils.mean(places) - 0.5) * Math.sqrt(12.0 * places.length)))
        .finding(
            chance >= SIGNIFICANT
                ? "The test does not show a trend in the rate of failures" + evidence
                : falling < rising
                    ? "Reliability is growing: failures are getting rarer" + evidence
                    : "Reliability is falling: failures are getting more frequent" + evidence);
  }

  private static Chart duanePlot(PowerLawGrowth model) {
    double[] all = model.ages().toArray();
    double[] counts =
        Arrays.stream(Grids.logarithmic(1, all.length, MOST_DRAWN))
            .map(Math::rint)
            .distinct()
            .toArray();
    double[] ages = Grids.map(counts, count -> all[(int) count - 1]);
    double[] line = Grids.logarithmic(all[0], model.end(), MOST_DRAWN / 10);
    return Chart.of(
        "duanePlot",
        "Duane plot",
        Axis.logarithmic("Time on test", "{time}"),
        Axis.logarithmic("MTBF", "{time}"),
        new Layer.Series(
            "Cumulative MTBF",
            Layer.Style.POINTS,
            ages,
            Grids.map(counts, count -> model.exposure(all[(int) count - 1]) / count)),
        Layer.line(
            "Cumulative MTBF",
            line,
            Grids.map(line, age -> model.exposure(age) / model.expected(age))),
        new Layer.Series(
            "Instantaneous MTBF", Layer.Style.DASHED, line, Grids.map(line, model::mtbf)));
  }
}
