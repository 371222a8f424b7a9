package org.wearbench.systems.structure.results;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;
import org.wearbench.systems.structure.blocks.ChancesAtTime;
import org.wearbench.systems.structure.blocks.SystemBlock;
import org.wearbench.systems.structure.gates.ScoreDistribution;

/**
 * The normal law that the life of a k-out-of-n system approaches as n grows (Paroissin 2015,
 * theorem 2.1.1). With M(t) and V(t) the mean and variance of the total score, its mean is the
 * first t with M(t) = k, and its variance V/M′² there.
 */
public record LargeSystemApproximation(double mean, double deviation) {
  private static final double STEP = 1e-3;
  private static final int POINTS = 121;
  private static final double WIDTH = 4;

  static Optional<LargeSystemApproximation> of(SystemBlock system, int failures) {
    DoubleUnaryOperator score = time -> total(system, time, member -> member.moment(1));
    double time = FirstCrossingTime.first(system, score, failures);
    if (!Domain.POSITIVE.contains(time)) {
      return Optional.empty();
    }
    DoubleUnaryOperator rise =
        steps ->
            score.applyAsDouble(time * (1 + steps * STEP))
                - score.applyAsDouble(time * (1 - steps * STEP));
    double slope = (8 * rise.applyAsDouble(1) - rise.applyAsDouble(2)) / (12 * STEP * time);
    double deviation =
        Math.sqrt(total(system, time, member -> member.moment(2) - Math.pow(member.moment(1), 2)))
            / slope;
    return Domain.POSITIVE.contains(deviation)
        ? Optional.of(new LargeSystemApproximation(time, deviation))
        : Optional.empty();
  }

  private static double total(
      SystemBlock system, double time, ToDoubleFunction<ScoreDistribution> measure) {
    List<ScoreDistribution> members = new ChancesAtTime(time).members(system);
    return IntStream.range(0, members.size())
        .mapToDouble(i -> system.counts()[i] * measure.applyAsDouble(members.get(i)))
        .sum();
  }

  public static void describe(SystemBlock system, int failures, ResultBuilder result) {
    of(system, failures)
        .ifPresentOrElse(
            normal -> normal.describe(system, result),
            () ->
                result.info(
                    "There is no large-n approximation: the mean damage of its parts never passes "
                        + failures
                        + ", so its failure is a rare event."));
  }

  private void describe(SystemBlock system, ResultBuilder result) {
    LifeLaw life = system.life();
    double[] ages =
        Grids.linear(Math.max(0, mean - WIDTH * deviation), mean + WIDTH * deviation, POINTS);
    double ratio = mean / life.mean().value();
    result
        .add(Quantity.of("approximateLife", "Mean life, large-n approximation", "{time}", mean))
        .add(
            Quantity.of(
                "approximateDeviation",
                "Deviation of life, large-n approximation",
                "{time}",
                deviation))
        .add(
            Chart.of(
                "approximation",
                "Reliability and its large-n approximation",
                Axis.of("Age", "{time}"),
                Axis.of("Reliability", ""),
                Layer.line("Reliability", ages, Grids.map(ages, life::reliability)),
                new Layer.Series(
                    "Large-n approximation",
                    Layer.Style.DASHED,
                    ages,
                    Grids.map(ages, age -> Normal.cdf((mean - age) / deviation)))))
        .info(
            "The large-n approximation of the mean life is "
                + Digits.percent(Math.abs(ratio - 1))
                + (ratio > 1 ? " too long" : " too short")
                + " with "
                + system.size()
                + " parts. It is shown for comparison only.");
  }
}
