package org.wearbench.systems.structure.blocks;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.wearbench.core.Lazy;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;

/**
 * A life law read from simulated lives. Its cumulative hazard is straight between order statistics,
 * so that it has a density.
 */
public final class SimulatedSystemLife implements LifeLaw {
  /**
   * The spacing of the knots in the log-odds of failure; what the straight lines miss is far below
   * the standard error.
   */
  private static final double SPACING = 0.15;

  private static final int FEWEST_BETWEEN = 4;

  /** Fewer failures than this tell their chance too roughly. */
  private static final int FEWEST_FAILED = 200;

  /** The first level of the early failures needs well over a tenth of the lives to end. */
  private static final double LEAST_ENDED = 0.25;

  private final Optional<ToDoubleFunction<RandomStream>> fresh;
  private final Optional<Lazy<EarlyFailures>> early;
  private final double hazardError;
  private final String explanation;
  private final double[] lives;
  private final double[] sums;
  private final double[] squares;
  private final PolynomialSplineFunction exposure;
  private final double lastKnot;
  private final double tailHazard;

  /**
   * The law of some lives, which it sorts and keeps.
   *
   * @param fresh draws a further life, if that is cheap
   * @param early finds the lower tail, if there is a way
   * @param hazardError the relative error of the hazard from which they were all drawn
   * @param explanation ends the sentence that says that it was simulated
   */
  public SimulatedSystemLife(
      double[] lives,
      Optional<ToDoubleFunction<RandomStream>> fresh,
      Optional<Supplier<EarlyFailures>> early,
      double hazardError,
      String explanation) {
    Arrays.sort(lives);
    this.fresh = fresh;
    this.hazardError = hazardError;
    this.explanation = explanation;
    this.lives = lives;
    int count = lives.length;
    sums = new double[count + 1];
    squares = new double[count + 1];
    for (int i = 0; i < count; i++) {
      sums[i + 1] = sums[i] + lives[i];
      squares[i + 1] = squares[i] + lives[i] * lives[i];
    }
    int finite = (int) Arrays.stream(lives).filter(Double::isFinite).count();
    this.early = early.filter(any -> finite > LEAST_ENDED * count).map(Lazy::new);
    SortedMap<Double, Double> knots = new TreeMap<>(Map.of(0.0, 0.0));
    for (int rank = 1;
        rank <= Math.min(finite, count - FEWEST_BETWEEN);
        rank += Math.max(FEWEST_BETWEEN, (int) (SPACING * rank * (finite - rank) / finite))) {
      knots.put(lives[rank - 1], -Math.log1p(-rank / (count + 1.0)));
    }
    if (finite < count) {
      knots.put(
          finite == 0 || lives[finite - 1] == 0 ? Double.MAX_VALUE : lives[finite - 1],
          -Math.log1p(-finite / (count + 1.0)));
    }
    lastKnot = knots.lastKey();
    exposure =
        new LinearInterpolator()
            .interpolate(
                knots.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                knots.values().stream().mapToDouble(Double::doubleValue).toArray());
    tailHazard =
        finite < count
            ? 0
            : 1
                / Arrays.stream(lives)
                    .filter(life -> life > lastKnot)
                    .map(life -> life - lastKnot)
                    .average()
                    .orElse(0);
  }

  static SimulatedSystemLife of(SystemBlock system) {
    double[] lives =
        SystemSimulation.histories(system, 1, SystemSimulation::life).stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    return new SimulatedSystemLife(
        lives,
        lives.length < SystemSimulation.HISTORIES
            ? Optional.empty()
            : Optional.of(random -> SystemSimulation.draw(system, random)),
        Optional.empty(),
        0,
        "since its parts do not make a Markov chain that is small enough to solve. The availability is exact.");
  }

  /** Why and how it was simulated, as the end of a sentence. */
  public String explanation() {
    return explanation;
  }

  /** Whether histories are so long that a policy must reuse these, and so shares their error. */
  public boolean reused() {
    return fresh.isEmpty();
  }

  @Override
  public double sample(RandomStream random) {
    return reused() ? LifeLaw.super.sample(random) : fresh.orElseThrow().applyAsDouble(random);
  }

  public int histories() {
    return lives.length;
  }

  @Override
  public double logReliability(double time) {
    return isEarly(time) ? Math.log1p(-earlyFailure(time).value()) : logShareAlive(time);
  }

  private boolean isEarly(double time) {
    return early.isPresent() && time > 0 && time < lives[FEWEST_FAILED];
  }

  private Approximation earlyFailure(double time) {
    double known = -Math.expm1(logShareAlive(lives[FEWEST_FAILED]));
    Approximation share = early.orElseThrow().get().share(time, lives[FEWEST_FAILED]);
    // Lives that end at once are all before this time.
    return Approximation.sampled(
        Math.max(known * share.value(), -Math.expm1(logShareAlive(0))),
        known * Math.hypot(share.error(), share.value() / Math.sqrt(FEWEST_FAILED)));
  }

  private double logShareAlive(double time) {
    return time <= lastKnot
        ? -exposure.value(Math.max(0, time))
        : -exposure.value(lastKnot) - (tailHazard == 0 ? 0 : tailHazard * (time - lastKnot));
  }

  @Override
  public double reliability(double time) {
    return Math.exp(logReliability(time));
  }

  @Override
  public double failure(double time) {
    return 0 - Math.expm1(logReliability(time));
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    double reliability = reliability(time);
    if (isEarly(time)) {
      return Approximation.sampled(reliability, earlyFailure(time).error());
    }
    double inherited = reliability > 0 ? hazardError * reliability * logReliability(time) : 0;
    return Approximation.sampled(
        reliability,
        Math.hypot(SystemSimulation.share(reliability, lives.length).error(), inherited));
  }

  @Override
  public double timeScale() {
    return Domain.POSITIVE.contains(lives[lives.length / 2])
        ? lives[lives.length / 2]
        : lastKnot < Double.MAX_VALUE ? lastKnot : 1;
  }

  @Override
  public Approximation meanUpTo(double time) {
    int count = lives.length;
    if (Double.isInfinite(time) && Double.isInfinite(lives[count - 1])) {
      return Approximation.exact(time);
    }
    int place = Arrays.binarySearch(lives, time);
    int ended = place < 0 ? -place - 1 : place;
    double cut = ended == count ? 0 : time;
    double mean = (sums[ended] + (count - ended) * cut) / count;
    double variance = (squares[ended] + (count - ended) * cut * cut) / count - mean * mean;
    return Approximation.sampled(
        mean, Math.hypot(Math.sqrt(Math.max(0, variance) / (count - 1)), hazardError * mean));
  }
}
