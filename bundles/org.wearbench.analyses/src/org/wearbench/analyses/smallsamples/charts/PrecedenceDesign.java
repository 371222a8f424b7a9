package org.wearbench.analyses.smallsamples.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wearbench.analyses.smallsamples.IntegerBisection;
import org.wearbench.analyses.smallsamples.SamplingDistribution;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Logs;
import org.wearbench.numerics.Roots;

/**
 * A chart that signals when a precedence statistic reaches a limit.
 *
 * @param share the chance with which a statistic one short of the limit would have to signal too,
 *     to meet the aim exactly
 * @param unchanged the law of the statistic for good batches
 */
record PrecedenceDesign(PrecedenceStatistic precedence, int least, double share, double[] unchanged)
    implements ChartDesign {
  static PrecedenceDesign of(PrecedenceStatistic precedence, Values values) {
    double[] law = precedence.law(LehmannAlternative.NONE);
    int beyond = law.length;
    if (values.has(ControlChart.LIMIT)) {
      double limit = Math.ceil(values.number(ControlChart.LIMIT));
      if (limit >= beyond) {
        throw new Problem(
            ControlChart.LIMIT,
            "The statistic never exceeds "
                + (beyond - 1)
                + ", so the chart would never signal. Lower limit.");
      }
      return new PrecedenceDesign(precedence, (int) limit, 0, law);
    }
    if (values.has(ControlChart.RUN_LENGTH)) {
      double wanted = values.number(ControlChart.RUN_LENGTH);
      int limit =
          IntegerBisection.first(
              1,
              beyond,
              each -> precedence.meanRunLength(each, 0, LehmannAlternative.NONE).value() >= wanted);
      if (limit == beyond) {
        throw new Problem(
            ControlChart.RUN_LENGTH,
            "No limit reaches this run length; the longest is "
                + Digits.of(
                    precedence.meanRunLength(beyond - 1, 0, LehmannAlternative.NONE).value())
                + ". Lower rank, or test larger batches.");
      }
      DoubleUnaryOperator excess =
          share ->
              1 / precedence.meanRunLength(limit, share, LehmannAlternative.NONE).value()
                  - 1 / wanted;
      return new PrecedenceDesign(
          precedence, limit, excess.applyAsDouble(1) <= 0 ? 1 : Roots.between(excess, 0, 1), law);
    }
    double rate = ControlChart.falseAlarmRate(values);
    int limit =
        IntegerBisection.first(
            1, beyond, each -> !SamplingDistribution.exceeds(tail(law, each), rate));
    if (limit == beyond) {
      throw new Problem(
          ControlChart.FALSE_ALARM_RATE,
          "No limit has a false-alarm rate of "
              + Digits.of(rate)
              + "; the lowest is "
              + Digits.of(law[beyond - 1])
              + ". Lower rank, or use larger samples.");
    }
    return new PrecedenceDesign(
        precedence, limit, Math.max(0, rate - tail(law, limit)) / law[limit - 1], law);
  }

  @Override
  public double limit() {
    return least;
  }

  @Override
  public double statistic(int[] below) {
    return precedence.of(below);
  }

  @Override
  public boolean signals(int[] below) {
    return precedence.of(below) >= least;
  }

  @Override
  public Approximation pValue(int[] below) {
    return Approximation.exact(tail(unchanged, precedence.of(below)));
  }

  @Override
  public Approximation alarmRate(LehmannAlternative shift) {
    return Approximation.exact(tail(precedence.law(shift), least));
  }

  @Override
  public RunLength runLength(LehmannAlternative shift, ResultBuilder remarks) {
    Approximation mean = precedence.meanRunLength(least, 0, shift);
    if (Double.isFinite(mean.value()) && !precedence.settled(least, shift)) {
      remarks.warn(
          "Under \""
              + shift.label()
              + "\" the mean run length may be infinite, and its estimate is then too low. Raise rank, or go by the median.");
    }
    PrecedenceStatistic.SignalChance mixture = precedence.signalChance(least, 0, shift);
    DoubleUnaryOperator ended =
        batches ->
            mixture.mean(logChance -> Logs.complement(batches * Logs.complement(logChance))).value()
                - 0.5;
    double median =
        ended.applyAsDouble(1) >= 0
            ? 1
            : Math.ceil(Roots.ofIncreasing(ended, 1 / tail(unchanged, least)));
    return new RunLength(mean, median);
  }

  @Override
  public String rule() {
    return precedence.name() + " is " + least + " or more";
  }

  @Override
  public void describe(List<LehmannAlternative> shifts, ResultBuilder result) {
    Table.Builder table =
        Table.builder(
                "randomised",
                "The randomised chart that meets the aim exactly, for comparing designs")
            .column("batches", "Batches", "")
            .column("alarmRate", "Chance of a signal", "")
            .column("runLength", "Mean run length", "")
            .column("runLengthError", "Its error", "");
    List<Layer> layers = new ArrayList<>();
    for (LehmannAlternative shift : shifts) {
      double[] law = precedence.law(shift);
      layers.add(
          new Layer.Series(
              shift.label(),
              Layer.Style.POINTS,
              IntStream.range(0, law.length).asDoubleStream().toArray(),
              law));
      if (share > 0) {
        Approximation length = precedence.meanRunLength(least, share, shift);
        table.row(
            shift.label(),
            tail(law, least) + share * law[least - 1],
            length.value(),
            length.error());
      }
    }
    result.add(
        new Chart(
            "law",
            "Law of the statistic",
            Axis.of("Statistic", ""),
            Axis.of("Probability", ""),
            layers));
    if (share > 0) {
      result
          .add(
              Quantity.of(
                  "randomisation",
                  "Chance of a signal one short of the limit, if randomised",
                  "",
                  share))
          .add(table.build());
    }
  }

  private static double tail(double[] law, int from) {
    return Math.min(1, Arrays.stream(law, from, law.length).sum());
  }
}
