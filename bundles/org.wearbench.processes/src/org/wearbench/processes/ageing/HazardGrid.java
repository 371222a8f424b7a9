package org.wearbench.processes.ageing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;

/**
 * The cumulative hazard H = −ln R of a life on a grid, with its error. A change counts only if it
 * exceeds that error.
 */
final class HazardGrid {
  /** The grid leaves out this share of the failures at each end. */
  static final double LEFT_OUT = 1e-6;

  private static final int POINTS = 160;

  /** What rounding and quadrature may do to H, relative to it, in a law that claims to be exact. */
  private static final double ROUNDING = 1e-8;

  /** Pairs of ages are tried on every so many points. */
  private static final int STRIDE = 5;

  private static final int MOST_STANDARD_ERRORS = 4;

  private final LifeLaw life;
  private final double[] ages;
  private final List<Approximation> hazards;

  HazardGrid(LifeLaw life, Run run) {
    this.life = life;
    double reach = Math.log(1 / LEFT_OUT);
    ages =
        Arrays.stream(Grids.linear(-reach, reach, POINTS))
            .map(
                logOdds -> {
                  run.checkCancelled();
                  return life.quantile(1 / (1 + Math.exp(-logOdds)));
                })
            .filter(age -> age > 0 && Double.isFinite(age))
            .sorted()
            .distinct()
            .toArray();
    if (ages.length < 3) {
      throw new Problem(
          "subject",
          "This life has too few distinct dates of failure to have an ageing class. Check its"
              + " threshold.");
    }
    hazards = Arrays.stream(ages).mapToObj(this::cumulative).toList();
  }

  double[] ages() {
    return ages;
  }

  /** The mean hazard between each age and the next. */
  List<Approximation> slopes() {
    return IntStream.range(1, ages.length)
        .mapToObj(
            i ->
                hazards
                    .get(i)
                    .plus(hazards.get(i - 1).times(-1))
                    .times(1 / (ages[i] - ages[i - 1])))
        .toList();
  }

  /** H(t)/t at each age. */
  List<Approximation> averages() {
    return IntStream.range(0, ages.length)
        .mapToObj(i -> hazards.get(i).times(1 / ages[i]))
        .toList();
  }

  /** Whether sign·(H(s + t) − H(s) − H(t)) is nowhere negative. */
  boolean additive(int sign) {
    for (int i = 0; i < ages.length; i += STRIDE) {
      for (int j = 0; j <= i; j += STRIDE) {
        Approximation excess =
            cumulative(ages[i] + ages[j]).plus(hazards.get(i).plus(hazards.get(j)).times(-1));
        if (sign * excess.value() < -excess.error()) {
          return false;
        }
      }
    }
    return true;
  }

  /** The directions, 1 up and −1 down, in which some numbers move in turn. */
  static List<Integer> turns(List<Approximation> numbers) {
    List<Integer> turns = new ArrayList<>();
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (Approximation number : numbers) {
      int heading = turns.isEmpty() ? 0 : turns.get(turns.size() - 1);
      double low = number.value() - number.error();
      double high = number.value() + number.error();
      if (heading <= 0 && low > lowest || heading >= 0 && high < highest) {
        turns.add(heading <= 0 && low > lowest ? 1 : -1);
        lowest = high;
        highest = low;
      }
      lowest = Math.min(lowest, high);
      highest = Math.max(highest, low);
    }
    return turns;
  }

  private Approximation cumulative(double age) {
    Approximation reliability = life.reliabilityWithError(age);
    double value =
        reliability.value() > 0.5 ? -Math.log1p(-life.failure(age)) : -life.logReliability(age);
    return Approximation.bounded(
        value,
        ROUNDING * value
            + (reliability.error() == 0
                ? 0
                : (reliability.simulated() ? MOST_STANDARD_ERRORS : 1)
                    * reliability.error()
                    / reliability.value()));
  }
}
