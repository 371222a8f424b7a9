package org.wearbench.support.law;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.wearbench.core.Run;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.RateMatrix;

/**
 * R(t) = Σ Poisson(j; rate·t)·S(j), where S(j) is the chance of surviving j steps of the
 * uniformised chain (Jensen 1953). Once the law of the state among survivors has settled, S falls
 * geometrically, so a very reliable system costs no more than another.
 */
final class UniformisedLife implements ChainLife {
  /** Above the fastest rate, so that the stepped chain is not periodic. */
  private static final double MARGIN = 1.1;

  private static final double SETTLED = 1e-11;
  private static final double NEGLIGIBLE = 1e-290;

  /** At the end of its work, a chain of which no more than exp of this survives is complete. */
  private static final double LOG_SPENT = -60;

  private static final int MOST_STEPS = 2_000_000;

  /**
   * A Poisson count is so many deviations below its mean with a chance far below the rounding unit.
   */
  private static final double DEVIATIONS = 12;

  private final double rate;
  private final double[] logAlive;
  private final double[] alive;
  private final double[] hazards;
  private final int last;
  private final double logKept;
  private final double mean;

  private UniformisedLife(double rate, double[] logAlive, double[] hazards) {
    this.rate = rate;
    this.logAlive = logAlive;
    this.hazards = hazards;
    alive = Grids.map(logAlive, Math::exp);
    last = hazards.length - 1;
    logKept = Math.log1p(-hazards[last]);
    mean = (Arrays.stream(alive, 0, last).sum() + alive[last] / hazards[last]) / rate;
  }

  static Optional<ChainLife> of(RateMatrix rates, int[] failures, double mostSteps, Run run) {
    double rate = rates.fastest() > 0 ? MARGIN * rates.fastest() : 1;
    DoubleStream.Builder logs = DoubleStream.builder();
    DoubleStream.Builder hazards = DoubleStream.builder();
    double[] now = new double[rates.size()];
    double[] next = new double[now.length];
    now[0] = 1;
    double[] earlier = new double[now.length];
    double logAlive = 0;
    for (int step = 0, check = 8; ; step++) {
      run.checkCancelled();
      rates.step(now, rate, next);
      double hazard = 0;
      for (int state : failures) {
        hazard += next[state];
        next[state] = 0;
      }
      logs.add(logAlive);
      hazards.add(hazard);
      boolean exhausted = step >= Math.min(mostSteps, MOST_STEPS);
      if (step == check && settled(now, earlier)
          || logAlive < (exhausted ? LOG_SPENT : Math.log(NEGLIGIBLE))) {
        return Optional.of(
            new UniformisedLife(rate, logs.build().toArray(), hazards.build().toArray()));
      }
      if (exhausted) {
        return Optional.empty();
      }
      if (step == check) {
        earlier = now.clone();
        check += check / 4;
      }
      logAlive += Math.log1p(-hazard);
      normalise(next, now);
    }
  }

  private static void normalise(double[] chances, double[] into) {
    double sum = 0;
    for (double chance : chances) {
      sum += chance;
    }
    for (int i = 0; i < into.length; i++) {
      into[i] = chances[i] > NEGLIGIBLE ? chances[i] / sum : 0;
    }
  }

  /**
   * Each chance is compared with itself, so that a rare state which is still filling is noticed.
   */
  private static boolean settled(double[] now, double[] earlier) {
    return IntStream.range(0, now.length)
        .allMatch(i -> Math.abs(now[i] - earlier[i]) <= SETTLED * now[i] + NEGLIGIBLE / SETTLED);
  }

  private double logAlive(int step) {
    return step <= last ? logAlive[step] : logAlive[last] + (step - last) * logKept;
  }

  private double alive(int step) {
    return step <= last ? alive[step] : Math.exp(logAlive(step));
  }

  private boolean inTail(double time) {
    double steps = rate * time * (1 - hazards[last]);
    return Double.isInfinite(steps) || steps - DEVIATIONS * Math.sqrt(steps) > last;
  }

  /**
   * The mean of a function that lies between 0 and 1, summed outwards from the mode of the Poisson
   * law.
   */
  private double average(double time, IntToDoubleFunction function) {
    double steps = rate * time;
    int mode = (int) steps;
    double peak = mode == 0 ? Math.exp(-steps) : RegularizedGamma.P.derivative(mode + 1, steps);
    double sum = 0;
    double weight = peak;
    for (int j = mode; j >= 0 && weight > Math.ulp(sum); weight *= j-- / steps) {
      sum += weight * function.applyAsDouble(j);
    }
    weight = peak * steps / (mode + 1);
    for (int j = mode + 1;
        weight > Math.max(Math.ulp(sum), Double.MIN_NORMAL);
        weight *= steps / ++j) {
      sum += weight * function.applyAsDouble(j);
    }
    return Math.min(1, sum);
  }

  @Override
  public double logReliability(double time) {
    if (inTail(time)) {
      return Math.min(
          0,
          logAlive[last] - last * logKept - (hazards[last] == 0 ? 0 : rate * hazards[last] * time));
    }
    double reliability = average(time, this::alive);
    return reliability < 0.5
        ? Math.log(reliability)
        : Math.log1p(-average(time, step -> -Math.expm1(logAlive(step))));
  }

  @Override
  public double reliability(double time) {
    return inTail(time) ? Math.exp(logReliability(time)) : average(time, this::alive);
  }

  @Override
  public double failure(double time) {
    return 0 - Math.expm1(logReliability(time));
  }

  @Override
  public double density(double time) {
    return rate
        * (inTail(time)
            ? hazards[last] * reliability(time)
            : average(time, step -> alive(step) * hazards[Math.min(step, last)]));
  }

  @Override
  public double timeScale() {
    return Double.isFinite(mean) ? mean : 1 / rate;
  }

  @Override
  public Approximation mean() {
    return Double.isFinite(mean)
        ? Approximation.bounded(mean, 10 * SETTLED * mean)
        : Approximation.exact(mean);
  }

  /** E T² = 2 Σ (j + 1)·S(j) / rate², taken in units of the mean so that it does not overflow. */
  @Override
  public double deviation() {
    if (Double.isInfinite(mean)) {
      return mean;
    }
    double steps = mean * rate;
    double tail =
        alive[last] / (hazards[last] * steps) * (last / steps + 1 / (hazards[last] * steps));
    return mean
        * Math.sqrt(
            2
                    * (IntStream.range(0, last)
                            .mapToDouble(j -> (j + 1) / steps * alive[j] / steps)
                            .sum()
                        + tail)
                - 1);
  }

  @Override
  public double sample(RandomStream random) {
    double level = -random.exponential();
    double steps;
    if (level < logAlive[last]) {
      steps = last + Math.ceil((logAlive[last] - level) / Math.abs(logKept));
    } else {
      int low = 0;
      int high = last;
      while (high - low > 1) {
        int middle = (low + high) >>> 1;
        if (logAlive[middle] > level) {
          low = middle;
        } else {
          high = middle;
        }
      }
      steps = high;
    }
    return Double.isInfinite(steps) ? steps : random.gamma(steps) / rate;
  }
}
