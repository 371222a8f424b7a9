package org.wearbench.core.process;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.Problem;
import org.wearbench.numerics.Roots;
import org.wearbench.numerics.internal.GaussRule;

/**
 * The law F of the first passage of a continuous Markov path, from P(X(t) ≥ L) = ∫ P(X(t) ≥ L |
 * X(u) = L) dF(u) (Fortet 1943). F is a polynomial in ln t on each step, and a step is as long as
 * its extrapolation from the earlier ones stays within the tolerance. Low noise and rare crossings,
 * which defeat a grid in the level, cost no more than other cases.
 */
final class FortetEquation {
  /**
   * F at some times.
   *
   * @param logTimes rising; none if the threshold is out of reach
   * @param settled whether F has stopped growing short of 1, or the process has forgotten its start
   */
  record Solution(double[] logTimes, double[] failures, boolean settled) {}

  private static final double TOLERANCE = 1e-4;

  /**
   * The march starts where the chance of being beyond the threshold is this share of its early
   * peak.
   */
  private static final double FIRST_SHARE = 1e-6;

  private static final double EARLY_PEAK = 1e-3;
  private static final double LAST_RELIABILITY = 1e-7;

  /** Below this, a reliability that levels off may be showing the error of the sums. */
  private static final double NOISY_RELIABILITY = 1e-5;

  /** On a plateau, F may seem to fall by this share of its tolerance. */
  private static final double TOLERANCE_SHARE = 0.1;

  private static final double FORGOTTEN = 1e-6;

  /** A chance this near to 0 or 1 no longer changes the sums. */
  private static final double SATURATED = 1e-13;

  private static final int ORDER = 5;
  private static final int MOST_STEPS = 4000;
  private static final double LONGEST_STEP = 0.5;
  private static final double LEAST_LONGEST_STEP = LONGEST_STEP / 8;

  /** Multistep formulas are stable only if their steps grow slowly. */
  private static final double MOST_GROWTH = 1.25;

  private static final GaussRule PAST = GaussRule.of(3);
  private static final GaussRule LATEST = GaussRule.of(5);

  private final DoubleUnaryOperator beyond;
  private final DoubleBinaryOperator returns;
  private double[] logTimes = new double[128];
  private double[] failures = new double[logTimes.length];
  private int size;

  /** The finished steps, as masses of dF at times: one before the march, then those of the rule. */
  private double[] massTimes = new double[PAST.size() * logTimes.length];

  private double[] masses = new double[massTimes.length];
  private int massCount;

  /** Newton's divided differences of the latest nodes, the latest first. */
  private final double[] differences = new double[ORDER];

  private int order;
  private double predictedSum;
  private double correctionSum;

  private FortetEquation(DoubleUnaryOperator beyond, DoubleBinaryOperator returns) {
    this.beyond = beyond;
    this.returns = returns;
  }

  /**
   * A bound on the error of F. It is what the extrapolation of a step may miss; the step itself
   * misses far less.
   */
  static double tolerance(double failure, double reliability) {
    return TOLERANCE * Math.min(Math.sqrt(failure), Math.pow(reliability, 0.75));
  }

  /**
   * Solves the equation.
   *
   * @param beyond P(X(t) ≥ L)
   * @param returns P(X(u + lag) ≥ L | X(u) = L), by u and lag
   * @param guess any time; one near the passage saves work
   * @param forgets whether to stop once the process has forgotten its start
   */
  static Solution solve(
      DoubleUnaryOperator beyond, DoubleBinaryOperator returns, double guess, boolean forgets) {
    double peak = 0;
    double peakTime = guess;
    for (double time = guess * FIRST_SHARE;
        peak < EARLY_PEAK && time > 0 && time < guess * 1e60 && Double.isFinite(time);
        time *= 4) {
      double chance = beyond.applyAsDouble(time);
      if (chance > peak * (1 + TOLERANCE)) {
        peak = chance;
        peakTime = time;
      }
    }
    double first = Math.min(peak, EARLY_PEAK) * FIRST_SHARE;
    if (first * SATURATED < Double.MIN_NORMAL) {
      return new Solution(new double[0], new double[0], true);
    }
    double start = timeOf(beyond, first, peakTime);
    double step = Math.log(timeOf(beyond, 2 * first, start) / start);
    if (!(step > 0)) {
      throw unsolved();
    }
    // A long step may pass its test by chance, and leave an error that no shorter one can mend.
    for (double longest = LONGEST_STEP; longest >= LEAST_LONGEST_STEP; longest /= 2) {
      Optional<Solution> found =
          new FortetEquation(beyond, returns)
              .march(start, Math.min(step, longest), longest, forgets);
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw unsolved();
  }

  private static double timeOf(DoubleUnaryOperator beyond, double chance, double guess) {
    return Roots.ofIncreasing(
        time -> Math.log(Math.max(beyond.applyAsDouble(time), Double.MIN_NORMAL) / chance), guess);
  }

  /** Empty if the march gets stuck. */
  private Optional<Solution> march(
      double start, double firstStep, double longest, boolean forgets) {
    double step = firstStep;
    double peak = beyond.applyAsDouble(start);
    massTimes[0] = start * Math.exp(-step);
    masses[0] = peak / returns.applyAsDouble(massTimes[0], start - massTimes[0]);
    massCount = 1;
    append(Math.log(start), masses[0]);
    for (int tries = 0; tries < MOST_STEPS && step > 0; tries++) {
      double last = failures[size - 1];
      double next = logTimes[size - 1] + step;
      double time = Math.exp(next);
      double chance = beyond.applyAsDouble(time);
      sumLatest(next, step);
      double correction = (chance - sumPast(time) - predictedSum) / correctionSum;
      double miss = correction * nodal(next);
      double failure = predicted(next) + miss;
      boolean rises = failure > last && failure < 1;
      double excess = Math.abs(miss) / tolerance(Math.max(last, Math.min(failure, 1)), 1 - last);
      if (size > ORDER
          && (chance < peak * SATURATED
              || !rises && chance < peak * TOLERANCE
              || Double.isInfinite(2 * time))) {
        return Optional.of(solution(true));
      }
      boolean level =
          size > ORDER
              && failure < 1
              && last - failure < tolerance(last, 1 - last) * TOLERANCE_SHARE;
      if (!(rises || level) || !(excess < 3)) {
        step /= 2;
        continue;
      }
      finish(next, step, correction);
      append(next, failure);
      if (1 - failure < LAST_RELIABILITY || 1 - failure < NOISY_RELIABILITY && slows()) {
        return Optional.of(solution(false));
      }
      if (forgets && size > ORDER && forgotten(time, chance)) {
        return Optional.of(solution(true));
      }
      peak = Math.max(peak, chance);
      step = Math.min(longest, step * Math.min(MOST_GROWTH, Math.pow(excess, -1.0 / ORDER)));
    }
    return 1 - failures[size - 1] > TOLERANCE ? Optional.empty() : Optional.of(solution(false));
  }

  /**
   * Whether the chance of being beyond the threshold no longer depends on time, or on having been
   * there.
   */
  private boolean forgotten(double time, double chance) {
    return Math.abs(returns.applyAsDouble(0, time) / chance - 1) < FORGOTTEN
        && Math.abs(beyond.applyAsDouble(time) / beyond.applyAsDouble(2 * time) - 1) < FORGOTTEN;
  }

  /** Whether ln R fell more slowly over the latest step than over the one before. */
  private boolean slows() {
    return size > ORDER && fall(size - 1) < fall(size - 2);
  }

  private double fall(int node) {
    return Math.log((1 - failures[node - 1]) / (1 - failures[node]))
        / (logTimes[node] - logTimes[node - 1]);
  }

  private static Problem unsolved() {
    return new Problem(
        "The law of the first passage cannot be computed for these parameters: the noise is too"
            + " small for the arithmetic to resolve. Check the parameters and the threshold.");
  }

  private Solution solution(boolean settled) {
    double[] rising = Arrays.copyOf(failures, size);
    for (int i = 1; i < size; i++) {
      rising[i] = Math.max(rising[i], rising[i - 1]);
    }
    return new Solution(Arrays.copyOf(logTimes, size), rising, settled);
  }

  private double sumPast(double time) {
    double sum = 0;
    double kernel = 0;
    for (int i = massCount - 1; i >= 0; i--) {
      if (kernel < 1 - SATURATED) {
        kernel = returns.applyAsDouble(massTimes[i], time - massTimes[i]);
      }
      sum += masses[i] * kernel;
    }
    return sum;
  }

  /**
   * The kernel leaves ½ as the root of the lag, so this integrates over that root, on panels that
   * shrink towards 0.
   */
  private void sumLatest(double next, double step) {
    predictedSum = 0;
    correctionSum = 0;
    double time = Math.exp(next);
    for (double outer = 1; outer > 0; ) {
      double lag = -time * Math.expm1(-step * outer * outer);
      boolean smooth =
          Math.abs(returns.applyAsDouble(time - lag, lag) - 0.5) < 0.4 || outer < SATURATED;
      double inner = smooth ? 0 : outer / 3;
      for (int i = 0; i < LATEST.size(); i++) {
        double root = inner + (outer - inner) * LATEST.node(i);
        double back = step * root * root;
        lag = -time * Math.expm1(-back);
        double weight =
            LATEST.weight(i)
                * (outer - inner)
                * 2
                * step
                * root
                * returns.applyAsDouble(time - lag, lag);
        predictedSum += weight * slope(next - back, 0, 1);
        correctionSum += weight * slope(next - back, 1, 0);
      }
      outer = inner;
    }
  }

  private void finish(double next, double step, double correction) {
    if (size == logTimes.length) {
      logTimes = Arrays.copyOf(logTimes, 2 * size);
      failures = Arrays.copyOf(failures, 2 * size);
      massTimes = Arrays.copyOf(massTimes, 2 * massTimes.length);
      masses = Arrays.copyOf(masses, massTimes.length);
    }
    for (int i = 0; i < PAST.size(); i++) {
      double at = next - step * (1 - PAST.node(i));
      massTimes[massCount] = Math.exp(at);
      masses[massCount++] = PAST.weight(i) * step * slope(at, correction, 1);
    }
  }

  private void append(double logTime, double failure) {
    logTimes[size] = logTime;
    failures[size++] = failure;
    order = Math.min(ORDER, size);
    for (int i = 0; i < order; i++) {
      differences[i] = failures[size - 1 - i];
    }
    for (int level = 1; level < order; level++) {
      for (int i = order - 1; i >= level; i--) {
        differences[i] =
            (differences[i] - differences[i - 1])
                / (logTimes[size - 1 - i] - logTimes[size - 1 - i + level]);
      }
    }
  }

  /** The polynomial through the latest nodes. */
  private double predicted(double logTime) {
    double value = 0;
    for (int i = order - 1; i >= 0; i--) {
      value = differences[i] + (logTime - logTimes[size - 1 - i]) * value;
    }
    return value;
  }

  /** The polynomial that vanishes at the latest nodes. */
  private double nodal(double logTime) {
    double value = 1;
    for (int i = 0; i < order; i++) {
      value *= logTime - logTimes[size - 1 - i];
    }
    return value;
  }

  /** The slope of a weighted sum of {@link #nodal} and {@link #predicted}. */
  private double slope(double logTime, double nodalWeight, double predictedWeight) {
    double value = nodalWeight;
    double slope = 0;
    for (int i = order - 1; i >= 0; i--) {
      double offset = logTime - logTimes[size - 1 - i];
      slope = value + offset * slope;
      value = predictedWeight * differences[i] + offset * value;
    }
    return slope;
  }
}
