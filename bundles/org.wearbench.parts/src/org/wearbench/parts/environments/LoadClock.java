package org.wearbench.parts.environments;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Roots;
import org.wearbench.support.load.LoadChain;

/** How far a clock runs under a chain of loads, each of which sets its speed. Thread-safe. */
final class LoadClock {
  /**
   * The most steps in a typical life, and the most that are followed; beyond, the mean speed is
   * held.
   */
  private static final int MOST_IN_A_LIFE = 1 << 15;

  private static final long MOST_STEPS = 16L * MOST_IN_A_LIFE;

  /** The laws after at most this many binary digits of steps are kept. */
  private static final int KEPT_DIGITS = 9;

  private static final int CELLS = 64;

  private final LoadChain loads;
  private final double step;
  private final double[] speeds;

  /** For each first load, the laws that are kept: finely resolved, and then coarsely. */
  private final List<NavigableMap<Long, ClockLaw>> kept;

  LoadClock(LoadChain loads, double step) {
    this.loads = loads;
    this.step = step;
    speeds = Grids.map(loads.stresses(), Math::exp);
    kept =
        IntStream.range(0, 2 * speeds.length)
            .<NavigableMap<Long, ClockLaw>>mapToObj(
                i ->
                    new ConcurrentSkipListMap<>(
                        Map.of(0L, ClockLaw.start(loads, i % speeds.length))))
            .toList();
  }

  LoadChain loads() {
    return loads;
  }

  double step() {
    return step;
  }

  double speed(int load) {
    return speeds[load];
  }

  double slowest() {
    return StatUtils.min(speeds);
  }

  /** The time in which the clock runs so far on average, from a law of the load. */
  double timeFor(double[] load, double run) {
    return Roots.ofIncreasing(time -> mean(load, time) - run, run / StatUtils.max(speeds));
  }

  /** Refuses a step so short that the load could not be followed through a life. */
  void requireFewSteps(double life) {
    if (!Arrays.stream(speeds).allMatch(Domain.POSITIVE::contains)) {
      throw new Problem(
          "stresses",
          "A stress is the logarithm of a speed, and one of these is far too large. Correct it.");
    }
    double steps = timeFor(loads.only(0), life) / step;
    if (steps > MOST_IN_A_LIFE) {
      throw new Problem(
          "step",
          "A life holds about "
              + Digits.of(steps, 2)
              + " steps of the environment, and at most "
              + Digits.of(MOST_IN_A_LIFE)
              + " can be followed. Give a longer step, and the transitions that go with it.");
    }
  }

  /** The mean run in a time from the start of a step, given the law of the load in that step. */
  double mean(double[] load, double time) {
    long steps = WholeSteps.in(time, step);
    RealMatrix power = MatrixUtils.createRealMatrix(loads.transitions());
    double[] earned = speeds;
    double[] law = load;
    double sum = 0;
    for (long left = steps; left > 0; left >>= 1) {
      if (left % 2 == 1) {
        sum += MathArrays.linearCombination(law, earned);
        law = power.preMultiply(law);
      }
      earned = MathArrays.ebeAdd(earned, power.operate(earned));
      power = power.multiply(power);
    }
    return step * sum
        + Math.max(0, time - steps * step) * MathArrays.linearCombination(law, speeds);
  }

  /**
   * The mean of a function of the run and the present speed, a time after the start of a step.
   *
   * @param coarse whether to use half the cells, which shows the error
   */
  double average(int load, double time, boolean coarse, DoubleBinaryOperator function) {
    long steps = Math.min(MOST_STEPS, WholeSteps.in(time, step));
    ClockLaw law = after(load, steps, coarse);
    double stretch = steps == MOST_STEPS ? time / steps : step;
    double rest = steps == MOST_STEPS ? 0 : Math.max(0, time - steps * step);
    double sum = 0;
    for (int state = 0; state < speeds.length; state++) {
      double[] atoms = law.atoms()[state];
      for (int i = 0; i < atoms.length; i += 2) {
        sum +=
            atoms[i]
                * function.applyAsDouble(
                    atoms[i + 1] * stretch + rest * speeds[state], speeds[state]);
      }
    }
    return sum;
  }

  /** Threads that race to keep a law compute the same numbers. */
  private ClockLaw after(int load, long steps, boolean coarse) {
    NavigableMap<Long, ClockLaw> laws = kept.get(coarse ? speeds.length + load : load);
    Map.Entry<Long, ClockLaw> known = Objects.requireNonNull(laws.floorEntry(steps));
    ClockLaw law = known.getValue();
    for (long done = known.getKey() + 1; done <= steps; done++) {
      law = law.next(loads, speeds, coarse ? CELLS / 2 : CELLS);
      if (Long.SIZE - Long.numberOfLeadingZeros(done) - Long.numberOfTrailingZeros(done)
          <= KEPT_DIGITS) {
        laws.put(done, law);
      }
    }
    return law;
  }
}
