package org.wearbench.processes.crack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.Steps;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;

/**
 * The likelihood of crack lengths. A rise over one step is log-normal. Over k steps, the sum of k
 * log-normal noises equals Σ rise/(speed·x^power), a Riemann sum of ∫x^(−power)dx/speed; it is
 * taken as that integral with a correction that is exact for one step and right to second order in
 * the growth per step.
 */
final class CrackLikelihood implements Likelihood {
  /**
   * Noise beyond this variance spreads one step over thirty orders of magnitude, and is not
   * tabulated.
   */
  private static final double MOST_VARIANCE = 50;

  /** The relative change of a rise over which its Jacobian is taken. */
  private static final double NUDGE = 1e-4;

  /** The work of tabulating the sums for one doubling of their terms, in plain densities. */
  private static final double TABLE_COST = 10_000;

  /**
   * Above this growth in one step, as a share of the speed, the correction is too large to trust.
   */
  private static final double FAST = 0.5;

  /** The growth from one reading to the next. */
  record Rise(String unit, double time, double from, double to, long steps) {}

  private final DegradationData data;
  private final List<Rise> rises = new ArrayList<>();
  private final long longest;
  private final CrackRegression regression;
  private final AtomicReference<LognormalSums> lastSums =
      new AtomicReference<>(new LognormalSums(1));

  CrackLikelihood(DegradationData data, Values given) {
    this.data = data;
    Steps.requireDistinctTimes(data);
    if (data.direction() == Direction.FALLING) {
      throw new Problem(
          "dataset",
          "These levels fall, and a crack only grows. Use a model for a falling indicator, such as wiener or gamma.");
    }
    double step = given.number("step");
    for (Readings unit : data.units()) {
      if (unit.levels()[0] <= 0) {
        throw new Problem(
            "dataset",
            "The crack of "
                + unit.where(0)
                + " is "
                + Digits.of(unit.levels()[0])
                + " long, and such a crack never grows. Start each unit at its first length above 0.");
      }
      for (int i = 1; i < unit.size(); i++) {
        double gap = unit.times()[i] - unit.times()[i - 1];
        if (!WholeSteps.fit(gap, step)) {
          WholeSteps.require(
              "step",
              "The time of " + Digits.of(gap, 9) + " before the reading of " + unit.where(i),
              gap,
              step);
        }
        rises.add(
            new Rise(
                unit.unit(),
                unit.times()[i],
                unit.levels()[i - 1],
                unit.levels()[i],
                Math.round(gap / step)));
      }
    }
    Steps.requireRises(data);
    longest = rises.stream().mapToLong(Rise::steps).max().orElseThrow();
    regression = new CrackRegression(rises, given);
  }

  @Override
  public double logAt(Values values) {
    CrackGrowthStep growth = ParisErdoganKind.growth(values);
    if (growth.noise() == 0 || longest > 1 && values.number("noiseVariance") > MOST_VARIANCE) {
      return Double.NEGATIVE_INFINITY;
    }
    LognormalSums sums = sums(growth);
    double total = 0;
    for (Rise rise : rises) {
      double size = rise.to - rise.from;
      if (rise.steps == 1) {
        total += Normal.logDensity(score(growth, rise)) - Math.log(growth.noise() * size);
      } else {
        LognormalSums.Sum sum = sums.of(rise.steps);
        double slope =
            (logSum(growth, sum, rise.from, size * (1 + NUDGE))
                    - logSum(growth, sum, rise.from, size * (1 - NUDGE)))
                / (2 * NUDGE * size);
        total += sum.logDensity(logSum(growth, sum, rise.from, size)) + Math.log(slope);
      }
    }
    return Double.isNaN(total) ? Double.NEGATIVE_INFINITY : total;
  }

  @Override
  public Values start() {
    return regression.estimate(false);
  }

  @Override
  public Optional<Values> maximum() {
    return longest == 1 ? Optional.of(regression.estimate(true)) : Optional.empty();
  }

  @Override
  public long observations() {
    return rises.size();
  }

  @Override
  public double cost() {
    return longest == 1
        ? rises.size()
        : 8.0 * rises.size() + TABLE_COST * Math.log(longest) / Math.log(2);
  }

  @Override
  public List<Message> remarks() {
    if (longest == 1) {
      return List.of();
    }
    double power = start().number("exponent") / 2;
    double fastest =
        rises.stream()
            .filter(rise -> rise.steps > 1)
            .mapToDouble(rise -> power * Math.log(rise.to / rise.from) / rise.steps)
            .max()
            .orElseThrow();
    String text =
        "Readings lie up to "
            + longest
            + " steps apart, so the likelihood is approximate: it is right to second order in the change of speed over one step, which is at most "
            + Digits.percent(fastest)
            + " here.";
    return List.of(
        fastest > FAST
            ? Message.warning(
                text + " That is too much to trust it: set step to the time between readings.")
            : Message.info(text));
  }

  @Override
  public List<Residual> residuals(Values values) {
    CrackGrowthStep growth = ParisErdoganKind.growth(values);
    LognormalSums sums = sums(growth);
    return rises.stream()
        .map(
            rise ->
                Residual.of(
                    rise.unit,
                    rise.time,
                    rise.steps == 1
                        ? Normal.cdf(score(growth, rise))
                        : sums.of(rise.steps)
                            .below(
                                logSum(
                                    growth, sums.of(rise.steps), rise.from, rise.to - rise.from))))
        .toList();
  }

  @Override
  public Optional<Dataset> simulate(Values values, RandomStream random) {
    CrackGrowthStep growth = ParisErdoganKind.growth(values);
    Iterator<Rise> plan = rises.iterator();
    List<Readings> units = new ArrayList<>();
    for (Readings unit : data.units()) {
      double[] lengths = unit.levels().clone();
      for (int i = 1; i < lengths.length; i++) {
        lengths[i] = lengths[i - 1];
        for (long left = plan.next().steps; left > 0; left--) {
          lengths[i] = growth.next(lengths[i], random);
        }
      }
      // A crack that runs away between readings ends its record.
      int kept = (int) Arrays.stream(lengths).filter(length -> length < Double.MAX_VALUE).count();
      units.add(
          new Readings(unit.unit(), unit.times(), lengths, unit.lines(), unit.covariates())
              .first(kept));
    }
    return Optional.of(data.with(units));
  }

  private LognormalSums sums(CrackGrowthStep growth) {
    return lastSums.updateAndGet(
        last -> last.sigma() == growth.noise() ? last : new LognormalSums(growth.noise()));
  }

  private static double score(CrackGrowthStep growth, Rise rise) {
    return (Math.log(rise.to - rise.from) - growth.logMedian(rise.from)) / growth.noise();
  }

  /** The logarithm of the sum of noises that gives a rise. */
  private static double logSum(
      CrackGrowthStep growth, LognormalSums.Sum sum, double from, double size) {
    double integral = growth.logDistance(from, from + size) - growth.logSpeed();
    double oneStep = Math.log(size) - growth.logMedian(from) - integral;
    double firstOrder = growth.power() * Math.log1p(size / from) / 2;
    double dominance = sum.dominance(integral + firstOrder * sum.dominance(integral));
    return integral + dominance * firstOrder + dominance * dominance * (oneStep - firstOrder);
  }
}
