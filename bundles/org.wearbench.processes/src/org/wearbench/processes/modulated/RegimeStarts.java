package org.wearbench.processes.modulated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.kind.Value;
import org.wearbench.core.kind.Values;
import org.wearbench.numerics.Grids;
import org.wearbench.processes.gamma.GammaStatistics;
import org.wearbench.processes.trend.Increments;

/**
 * The places from which a fit of regimes searches. Every unit begins in the first regime, so the
 * units' first steps may rule out that it is the slowest, or the fastest. A search that starts so
 * takes very long to turn the regimes round, by way of ever faster switching.
 */
final class RegimeStarts {
  /** A search starts with regimes whose speeds span this ratio. */
  private static final double RATIO = 2;

  /** First steps are clearly slow or fast if their mean rank is so many standard errors off. */
  private static final double CLEAR = 3;

  /**
   * Up to this work for one likelihood, a middling first regime takes the place of one ruled out.
   */
  private static final double MOST_COST = 100_000;

  private RegimeStarts() {}

  /** The starts for so many regimes, with the values that are given. */
  static List<Values> of(DegradationData data, Values given, int count) {
    Increments steps = Increments.of(data);
    // Regimes take over part of the scatter of a single gamma process.
    double rate =
        given
            .optionalNumber("rate")
            .orElseGet(() -> RATIO * new GammaStatistics(steps).best(Values.NONE).number("rate"));
    double[] shapes =
        Grids.map(
            Grids.linear(-0.5, 0.5, count), power -> rate * steps.speed() * Math.pow(RATIO, power));
    double score = firstStepScore(steps);
    List<double[]> orders = new ArrayList<>();
    if (score < CLEAR) {
      orders.add(shapes);
    }
    if (score > -CLEAR) {
      orders.add(IntStream.range(0, count).mapToDouble(i -> shapes[count - 1 - i]).toArray());
    }
    if (orders.size() == 1 && count > 2 && ModulatedLikelihood.cost(data) <= MOST_COST) {
      orders.add(
          IntStream.range(0, count).mapToDouble(i -> shapes[(i + count / 2) % count]).toArray());
    }
    Values common = Values.of("rate", rate).with("switching", switching(steps, count));
    return orders.stream()
        .map(order -> common.with("shapes", order).with(given))
        .distinct()
        .toList();
  }

  /** The mean rank of the speeds of the units' first steps, in standard errors from the middle. */
  private static double firstStepScore(Increments steps) {
    double[] speeds = new double[steps.size()];
    Arrays.setAll(speeds, i -> steps.rises()[i] / steps.durations()[i]);
    double[] ranks = new NaturalRanking().rank(speeds);
    double[] offsets =
        IntStream.range(0, steps.ends().length)
            .filter(unit -> steps.start(unit) < steps.ends()[unit])
            .mapToDouble(unit -> (ranks[steps.start(unit)] - 0.5) / ranks.length - 0.5)
            .toArray();
    return Increments.total(offsets) * Math.sqrt(12.0 / Math.max(1, offsets.length));
  }

  /** Equal rates, at which a unit switches about the root of its number of steps. */
  private static Value switching(Increments steps, int count) {
    double rate =
        Math.sqrt((double) steps.size() * steps.ends().length)
            / Increments.total(steps.durations())
            / (count - 1);
    double[][] rates = new double[count][count];
    for (int from = 0; from < count; from++) {
      Arrays.fill(rates[from], rate);
      rates[from][from] = 0;
    }
    return Value.Numbers.of(rates);
  }
}
