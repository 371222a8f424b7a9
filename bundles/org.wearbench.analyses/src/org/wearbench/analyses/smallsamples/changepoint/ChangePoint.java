package org.wearbench.analyses.smallsamples.changepoint;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.analyses.smallsamples.SamplingDistribution;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Units;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.Approximation;

/** Tests whether lives have become shorter at some unknown point (Paroissin 2015, 5.1). */
public final class ChangePoint implements AnalysisKind {
  private static final int MOST_ENUMERATED = 9;

  /** The cap on simulated lives, which keeps a long series to some seconds. */
  private static final double MOST_LIVES = 5e7;

  private static final int FEWEST_SAMPLES = 1000;
  private static final int POWER_SAMPLES = 20_000;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Change-point test",
        "Have lives, or times between failures, become shorter at some unknown point? Takes a table with the columns order and duration, or the events of one unit.",
        Parameter.choice(
            "test",
            "Test",
            "The rank test suits any life law. The exponential test is stronger, but is valid only for exponential lives.",
            "rank",
            "exponential"),
        Parameter.choice(
            "statistic",
            "Statistic",
            "How the splits are combined. Choose it before seeing the results. The likelihood ratio is two-sided and goes with the exponential test.",
            Arrays.stream(ChangeStatistic.values())
                .map(ChangeStatistic::word)
                .toArray(String[]::new)),
        Parameter.integer(
                "segment",
                "Smallest segment",
                "The fewest lives on either side of a change; at least 3 for the exponential test.")
            .in(Domain.atLeast(1))
            .byDefault("3"),
        Parameter.number("significance", "Significance", "The accepted chance of a false alarm.")
            .in(Domain.open(0, 1))
            .byDefault("0.05"),
        Parameter.number(
                "ratio",
                "Change to detect",
                "The power is given for a mean life divided by this at mid-series.")
            .positive()
            .byDefault("3"),
        Parameter.integer(
                "samples",
                "Simulated series",
                "How many series give the p-value, when the orderings are too many to list.")
            .in(Domain.closed(FEWEST_SAMPLES, 2e6))
            .byDefault("100000"));
  }

  @Override
  public void validate(AnalysisTask task) {
    Values values = task.values();
    if (exponential(values) && values.integer("segment") < 3) {
      throw new Problem(
          "segment",
          "The exponential test needs a segment of 3 or more. Raise it, or use the rank test.");
    }
    if (!statistics(values).contains(chosen(values))) {
      throw new Problem(
          "statistic",
          "The likelihood ratio is that of exponential lives. Set test to exponential, or choose another statistic.");
    }
    int length = OrderedLives.of(task.data(), new ResultBuilder(Units.NONE)).length;
    if (length < 2L * values.integer("segment")) {
      throw new Problem(
          "segment",
          "There are "
              + length
              + " lives, fewer than two segments of "
              + values.integer("segment")
              + ". Lower segment, or add lives.");
    }
    if (length > MOST_LIVES / FEWEST_SAMPLES) {
      throw new Problem(
          "dataset",
          "This test is for short series, of at most "
              + Digits.of(MOST_LIVES / FEWEST_SAMPLES)
              + " lives. Take a part of this one.");
    }
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Values values = task.values();
    double[] lives = OrderedLives.of(task.data(), result);
    int segment = values.integer("segment");
    SplitStatistics splits =
        exponential(values)
            ? SplitStatistics.exponential(lives.length, segment)
            : SplitStatistics.rank(lives.length, segment);
    double[] scores = splits.scores(lives);
    SplitStatistics.SplitSeries cut = splits.cut(scores);
    List<ChangeStatistic> statistics = statistics(values);
    SeriesSimulation sampling = new SeriesSimulation(splits, statistics, task.run());
    int samples = (int) Math.min(values.integer("samples"), MOST_LIVES / lives.length);
    List<SamplingDistribution> unchanged =
        exponential(values)
            ? sampling.exponentials(1, samples, "unchanged")
            : lives.length <= MOST_ENUMERATED
                ? sampling.orderings(scores)
                : sampling.shuffles(scores, samples);
    List<SamplingDistribution> changed =
        sampling.exponentials(values.number("ratio"), Math.min(samples, POWER_SAMPLES), "changed");
    Table.Builder table =
        Table.builder("statistics", "Every statistic; only the one chosen beforehand counts")
            .column("name", "Statistic", "")
            .column("statistic", "Value", "")
            .column("pValue", "p-value", "")
            .column("standardError", "Its standard error", "")
            .column("criticalValue", "Critical value", "")
            .column("power", "Power", "");
    for (int i = 0; i < statistics.size(); i++) {
      ChangeStatistic statistic = statistics.get(i);
      double observed = statistic.of(cut);
      Approximation pValue = unchanged.get(i).pValue(observed);
      double critical = unchanged.get(i).critical(values.number("significance"));
      Approximation power = power(unchanged.get(i), changed.get(i), values.number("significance"));
      table.row(
          statistic.word(), observed, pValue.value(), pValue.error(), critical, power.value());
      if (statistic == chosen(values)) {
        result
            .add(Quantity.of("statistic", "Statistic (" + statistic.word() + ")", "", observed))
            .add(Quantity.of("pValue", "p-value", "", pValue))
            .add(Quantity.of("criticalValue", "Critical value", "", critical))
            .add(Quantity.of("power", "Power", "", power));
        conclude(lives, cut, values, pValue, power.value(), result);
      }
    }
    SamplingDistribution law = unchanged.get(0);
    result
        .add(table.build())
        .info(
            "The p-value comes from "
                + (law.exhaustive()
                    ? "all " + Digits.of(law.size()) + " orderings."
                    : Digits.of(law.size())
                        + " simulated series, with the seed "
                        + task.run().seed()
                        + "."));
    if (exponential(values)) {
      result.info("The test assumes exponential lives.");
    } else if (Arrays.stream(lives).distinct().count() < lives.length) {
      result.info("Equal lives share a rank, and the p-value allows for that.");
    }
  }

  /**
   * A simulated critical value may fall on either side of a step of the law. The power is the mean
   * of the two, and their gap adds to its error.
   */
  private static Approximation power(
      SamplingDistribution unchanged, SamplingDistribution changed, double significance) {
    DoubleFunction<Approximation> at =
        chance -> changed.above(unchanged.critical(Math.max(0, chance)));
    double doubt = unchanged.above(unchanged.critical(significance)).error();
    Approximation low = at.apply(significance - doubt);
    Approximation high = at.apply(significance + doubt);
    return Approximation.sampled(
        (low.value() + high.value()) / 2,
        Math.hypot(high.error(), (high.value() - low.value()) / 2));
  }

  private static void conclude(
      double[] lives,
      SplitStatistics.SplitSeries cut,
      Values values,
      Approximation pValue,
      double power,
      ResultBuilder result) {
    SplitStatistics splits = cut.splits();
    ChangeStatistic statistic = chosen(values);
    int after =
        splits.first
            + IntStream.range(0, splits.count)
                .boxed()
                .max(Comparator.comparingDouble(split -> statistic.evidence(cut, split)))
                .orElseThrow();
    double before = Arrays.stream(lives, 0, after).average().orElseThrow();
    double since = Arrays.stream(lives, after, lives.length).average().orElseThrow();
    result
        .add(Quantity.of("changeAfter", "Likeliest change: after life number", "", after))
        .add(Quantity.of("meanBefore", "Mean life before", "{time}", before))
        .add(Quantity.of("meanAfter", "Mean life after", "{time}", since));
    double significance = values.number("significance");
    String chance = " (p = " + Digits.of(pValue.value(), 2) + ")";
    result.finding(
        pValue.value() <= significance
            ? "The lives have changed"
                + chance
                + ", most likely after number "
                + after
                + ": their mean went from "
                + result.units().show(before, "{time}")
                + " to "
                + result.units().show(since, "{time}")
                + "."
            : "These "
                + lives.length
                + " lives show no clear shortening"
                + chance
                + ". The test would catch a mean life divided by "
                + Digits.of(values.number("ratio"))
                + " in "
                + Digits.percent(power)
                + " of such series.");
    if (Math.abs(pValue.value() - significance) < 2 * pValue.error()) {
      result.warn(
          "The p-value is within its simulation error of the significance. Raise samples to settle it.");
    }
    double[] numbers = IntStream.rangeClosed(1, lives.length).asDoubleStream().toArray();
    result.add(
        Chart.of(
            "series",
            "Lives in order",
            Axis.of("Number", ""),
            Axis.of("Life", "{time}"),
            new Layer.Series("Lives", Layer.Style.POINTS, numbers, lives),
            Layer.level("Mean", 1, after, before),
            Layer.level("Mean", after + 1, lives.length, since)));
    result.add(
        Chart.of(
            "splits",
            "Evidence of shorter lives at each split",
            Axis.of("Lives before the split", ""),
            Axis.of("Standard deviations above no change", ""),
            Layer.line(
                "",
                Arrays.copyOfRange(numbers, splits.first - 1, splits.first - 1 + splits.count),
                IntStream.range(0, splits.count).mapToDouble(cut::centred).toArray())));
  }

  private static boolean exponential(Values values) {
    return values.text("test").equals("exponential");
  }

  private static List<ChangeStatistic> statistics(Values values) {
    return Arrays.stream(ChangeStatistic.values())
        .filter(statistic -> statistic != ChangeStatistic.LIKELIHOOD_RATIO || exponential(values))
        .toList();
  }

  private static ChangeStatistic chosen(Values values) {
    return Arrays.stream(ChangeStatistic.values())
        .filter(statistic -> statistic.word().equals(values.text("statistic")))
        .findAny()
        .orElseThrow();
  }
}
