package org.wearbench.lifetimes;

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

/** Lives under the same conditions, in the form in which they enter a likelihood. */
final class Stratum {
  /** Failures known only to lie in (lower, upper]. */
  record Window(double lower, double upper) {}

  private final Ages failures;
  private final Ages removals;
  private final Ages entries = new Ages(0);
  private final Map<Window, Long> windows = new LinkedHashMap<>();
  private final Lazy<WeibullSums> weibull;
  private long units;
  private long failed;
  private double latestAlive;
  private double earliestDead = Double.POSITIVE_INFINITY;
  private boolean seenWorking;

  /** From rows in the order of a {@link LifetimeData}. */
  Stratum(List<LifetimeData.Life> lives) {
    failures = new Ages(lives.size());
    removals = new Ages(lives.size());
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
              + " is a failure at age 0, which a life law cannot give. Remove a unit that was dead"
              + " on arrival, or give the age by which it had failed as the upper end of an"
              + " interval.");
    }
    units += life.count();
    latestAlive = Math.max(latestAlive, lower);
    seenWorking |= lower > life.entry();
    if (!life.failed()) {
      removals.add(lower, life.count());
      return;
    }
    failed += life.count();
    earliestDead = Math.min(earliestDead, life.upper());
    if (life.exact()) {
      failures.add(lower, life.count());
    } else {
      windows.merge(new Window(lower, life.upper()), life.count(), Long::sum);
    }
  }

  Ages failures() {
    return failures;
  }

  Ages removals() {
    return removals;
  }

  Ages entries() {
    return entries;
  }

  WeibullSums weibull() {
    return weibull.get();
  }

  long units() {
    return units;
  }

  long failed() {
    return failed;
  }

  /** Whether every failure has its date. */
  boolean dated() {
    return windows.isEmpty();
  }

  /** Whether any unit was seen to work for some time. */
  boolean seenWorking() {
    return seenWorking;
  }

  /**
   * Whether all units entered late and their hazard falls like 1/age or faster. The likelihood then
   * rises towards a Pareto law, which no family here holds: this is the sign of its slope there.
   */
  boolean thinsOut() {
    if (entries.sum(age -> 1) < failures.sum(age -> 1) + removals.sum(age -> 1)) {
      return false;
    }
    double centre = failures.sum(Math::log) / failed;
    DoubleUnaryOperator square = age -> Math.pow(Math.log(age) - centre, 2);
    return failures.sum(square) + removals.sum(square) >= entries.sum(square);
  }

  /** The number of terms in a likelihood. */
  int terms() {
    return failures.size() + removals.size() + entries.size() + 2 * windows.size();
  }

  /** An age at which every unit might have failed, if the data allow one. */
  OptionalDouble commonAge() {
    return failed > 0 && Ties.notAfter(latestAlive, earliestDead)
        ? OptionalDouble.of(earliestDead)
        : OptionalDouble.empty();
  }

  double logLikelihood(ParametricLife law) {
    double sum = law.logLikelihoodOfDates(this);
    for (Map.Entry<Window, Long> window : windows.entrySet()) {
      sum += window.getValue() * law.logBetween(window.getKey().lower(), window.getKey().upper());
    }
    return sum;
  }
}
