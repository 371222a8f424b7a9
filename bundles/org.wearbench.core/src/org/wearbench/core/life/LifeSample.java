package org.wearbench.core.life;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.kind.Domain;
import org.wearbench.numerics.Logs;

/**
 * Lives under the same conditions, in the form in which they enter a likelihood (Meeker and Escobar
 * 1998, chapters 2 and 11). Thread-safe.
 *
 * @since 1.1
 */
public final class LifeSample {
  /** Failures known only to lie in (lower, upper]. */
  private record Interval(double lower, double upper) {}

  private final List<LifetimeData.Life> lives;
  private final AgeCounts failures;
  private final AgeCounts removals;
  private final AgeCounts entries = new AgeCounts(0);
  private final Map<Interval, Long> intervals = new LinkedHashMap<>();
  private final Lazy<WeibullSums> weibull;
  private long units;
  private long failed;
  private long unused;
  private double latestAlive;
  private double earliestDead = Double.POSITIVE_INFINITY;
  private boolean seenWorking;

  /**
   * The sample of some rows, which are in the order of a {@link LifetimeData}.
   *
   * @throws Problem if one is a failure at age 0
   */
  public LifeSample(List<LifetimeData.Life> lives) {
    this.lives = lives;
    failures = new AgeCounts(lives.size());
    removals = new AgeCounts(lives.size());
    SortedMap<Double, Long> late = new TreeMap<>();
    for (LifetimeData.Life life : lives) {
      if (life.count() > 0) {
        add(life);
        if (life.entry() > 0) {
          late.merge(life.entry(), life.count(), Long::sum);
        }
      }
    }
    late.forEach((age, count) -> entries.add(age, count));
    weibull = new Lazy<>(() -> new WeibullSums(failures, removals, entries));
  }

  private void add(LifetimeData.Life life) {
    double lower = Math.max(life.lower(), life.entry());
    if (life.upper() == 0) {
      throw new Problem(
          "dataset",
          (life.line() > 0 ? "Line " + life.line() : "A row")
              + " is a failure at age 0, which a life law cannot give. Remove a unit that was dead on arrival, or give the age by which it had failed as the upper end of an interval.");
    }
    units += life.count();
    latestAlive = Math.max(latestAlive, lower);
    seenWorking |= lower > life.entry();
    if (!life.failed()) {
      removals.add(lower, life.count());
      unused += lower == 0 ? life.count() : 0;
      return;
    }
    failed += life.count();
    earliestDead = Math.min(earliestDead, life.upper());
    if (life.exact()) {
      failures.add(lower, life.count());
    } else {
      intervals.merge(new Interval(lower, life.upper()), life.count(), Long::sum);
    }
  }

  /** The rows. */
  public List<LifetimeData.Life> lives() {
    return lives;
  }

  /** The number of units. */
  public long units() {
    return units;
  }

  /** The number of failures. */
  public long failed() {
    return failed;
  }

  /** Whether every failure has its date. */
  public boolean dated() {
    return intervals.isEmpty();
  }

  /** The least age by which a unit is known to have failed; infinite if none has. */
  public double firstFailure() {
    return earliestDead;
  }

  /** The greatest age at which a unit is known to have worked. */
  public double greatestAge() {
    return latestAlive;
  }

  /** The sum of a function over the dated failures. */
  public double overFailures(DoubleUnaryOperator function) {
    return failures.sum(function);
  }

  /**
   * The sum, over dated lives, of the rise of a function from entry to failure or removal. The
   * function is 0 at age 0.
   */
  public double overExposure(DoubleUnaryOperator function) {
    return failures.sum(function) + removals.sum(function) - entries.sum(function);
  }

  /**
   * Σ ln f(failure) + Σ ln P(interval) + Σ ln R(removal) − Σ ln R(entry). An interval from 0 holds
   * all weight below 0.
   */
  public double logLikelihood(ParametricLife law) {
    double sum =
        law instanceof WeibullLife plain
            ? weibull.get().logLikelihood(plain)
            : failures.sum(law::logDensity)
                + removals.sumLess(entries, law::logReliability)
                + (unused == 0 ? 0 : unused * law.logReliability(0));
    for (Map.Entry<Interval, Long> each : intervals.entrySet()) {
      double lower = each.getKey().lower();
      sum +=
          each.getValue()
              * Logs.subtract(
                  lower == 0 ? 0 : law.logReliability(lower),
                  law.logReliability(each.getKey().upper()));
    }
    return sum;
  }

  /** The most likely Weibull shape for dated lives, if there is one (Cohen 1965). */
  public OptionalDouble weibullShape() {
    return weibull.get().bestShape();
  }

  /**
   * The Weibull scale at which dated lives should have brought so many failures. At {@link #failed}
   * it is the most likely.
   */
  public double weibullScale(double shape, double expectedFailures) {
    return weibull.get().scaleFor(shape, expectedFailures);
  }

  /** These lives counted from a later age, which is below the {@link #firstFailure}. */
  public LifeSample from(double origin) {
    return origin == 0
        ? this
        : new LifeSample(
            lives.stream()
                .map(
                    life ->
                        new LifetimeData.Life(
                            Math.max(0, life.lower() - origin),
                            life.upper() - origin,
                            Math.max(0, life.entry() - origin),
                            life.count(),
                            life.mode(),
                            life.covariates(),
                            life.line()))
                .toList());
  }

  /** A Weibull law for dated lives, which exists even where no estimate does. */
  WeibullLife roughWeibull() {
    double shape = failed == 0 || commonAge().isPresent() ? 1 : weibullShape().orElse(1);
    WeibullLife law = new WeibullLife(shape, weibullScale(shape, Math.max(1, failed)));
    if (!Domain.POSITIVE.contains(law.scale())) {
      throw new Problem(
          "dataset",
          "No estimate exists: no unit was observed for any length of time. Check the ages and the entry ages.");
    }
    return law;
  }

  /** The geometric mean of the dated failures. */
  double typicalFailure() {
    return weibull.get().typicalFailure();
  }

  /** Whether any unit was seen to work for some time. */
  boolean seenWorking() {
    return seenWorking;
  }

  /**
   * Whether all units entered late and their hazard falls like 1/age or faster. The likelihood then
   * rises towards a Pareto law: this is the sign of its slope there.
   */
  boolean thinsOut() {
    if (overExposure(age -> 1) > 0) {
      return false;
    }
    double centre = failures.sum(Math::log) / failed;
    return overExposure(age -> Math.pow(Math.log(age) - centre, 2)) >= 0;
  }

  /** The number of terms in a likelihood. */
  int terms() {
    return failures.size() + removals.size() + entries.size() + 2 * intervals.size();
  }

  /** An age at which every unit might have failed, if the data allow one. */
  OptionalDouble commonAge() {
    return failed > 0 && TiedAges.notAfter(latestAlive, earliestDead)
        ? OptionalDouble.of(earliestDead)
        : OptionalDouble.empty();
  }
}
