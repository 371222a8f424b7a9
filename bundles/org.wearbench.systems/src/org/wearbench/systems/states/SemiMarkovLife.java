package org.wearbench.systems.states;

import org.wearbench.core.Lazy;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.RateMatrix;
import org.wearbench.numerics.Roots;
import org.wearbench.support.law.TabulatedLife;

/** The time until a semi-Markov chain is first down. */
final class SemiMarkovLife implements LifeLaw {
  /**
   * The inversion cannot tell smaller chances from its rounding, so the tail goes on at a steady
   * hazard.
   */
  private static final double TAIL = 1e-9;

  private final SemiMarkovChain chain;
  private final LifeLaw markov;
  private final double neverFails;
  private final Lazy<Double> tailStart = new Lazy<>(() -> reaching(TAIL));
  private final Lazy<Double> tailHazard =
      new Lazy<>(() -> Math.log(10) / (tailStart.get() - reaching(10 * TAIL)));

  private SemiMarkovLife(SemiMarkovChain chain, LifeLaw markov) {
    this.chain = chain;
    this.markov = markov;
    neverFails =
        Double.isFinite(markov.mean().value()) ? 0 : markov.reliability(Double.POSITIVE_INFINITY);
  }

  /** The law, read from a table where that is accurate. */
  static LifeLaw of(SemiMarkovChain chain, Run run) {
    LifeLaw markov =
        MultiStateSubject.firstDown(
            RateMatrix.of(chain.withExponentialStays().rates()), chain.scores(), run);
    SemiMarkovLife exact = new SemiMarkovLife(chain.stopped(), markov);
    if (exact.neverFails > 1 - TAIL) {
      return markov;
    }
    double error = exact.reliabilityWithError(exact.timeScale()).error();
    return new TabulatedLife(exact, 10 * error) {
      @Override
      public Approximation meanUpTo(double time) {
        return exact.meanUpTo(time);
      }

      @Override
      public double sample(RandomStream random) {
        return exact.sample(random);
      }
    };
  }

  private boolean works(int state) {
    return chain.scores()[state] < 1;
  }

  private double reaching(double chance) {
    return Roots.ofIncreasing(
        time -> chance + neverFails - MarkovRenewal.at(chain, time).chance(this::works).value(),
        timeScale());
  }

  @Override
  public double reliability(double time) {
    return reliabilityWithError(time).value();
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    if (time <= 0 || Double.isInfinite(time)) {
      return Approximation.exact(time <= 0 ? 1 : neverFails);
    }
    Approximation found = MarkovRenewal.at(chain, time).chance(this::works);
    if (found.value() < neverFails + TAIL) {
      double beyond = Math.max(0, time - tailStart.get());
      return Approximation.bounded(neverFails + TAIL * Math.exp(-tailHazard.get() * beyond), TAIL);
    }
    return Approximation.bounded(
        Math.min(1, found.value()), found.error() + MarkovRenewal.TOLERANCE * found.value());
  }

  @Override
  public double failure(double time) {
    double early =
        time > 0 && time < timeScale()
            ? MarkovRenewal.at(chain, time).chance(state -> !works(state)).value()
            : 1;
    return early < 0.5 ? Math.max(0, early) : 1 - reliability(time);
  }

  @Override
  public double timeScale() {
    return markov.timeScale();
  }

  /** The mean depends on the mean stays alone. */
  @Override
  public Approximation meanUpTo(double time) {
    if (time <= 0 || Double.isInfinite(time)) {
      return time <= 0 ? Approximation.exact(0) : markov.mean();
    }
    Approximation found = MarkovRenewal.at(chain, time).time(this::works);
    return found.plus(Approximation.bounded(0, MarkovRenewal.TOLERANCE * found.value()));
  }

  @Override
  public double sample(RandomStream random) {
    if (neverFails > 0) {
      return LifeLaw.super.sample(random);
    }
    double age = 0;
    for (int state = 0; works(state); state = chain.next(state, random)) {
      age += chain.stay(state, random);
    }
    return age;
  }
}
