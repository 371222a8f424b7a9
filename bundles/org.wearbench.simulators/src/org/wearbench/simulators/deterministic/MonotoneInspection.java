package org.wearbench.simulators.deterministic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.PeriodicLimits;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.internal.GaussRule;
import org.wearbench.support.law.VaryingSpeed;
import org.wearbench.support.work.BoundedCache;

/**
 * Periodic inspection of a path that never falls, without shocks. A unit passes inspection k
 * exactly when its level is then below the limit, so each interval contributes an integral, over
 * the law of that level, of the risk within the interval (Huynh 2011, section 4.3.3). No term
 * depends on another, and small risks keep their relative accuracy. Where units differ, the laws
 * are those averaged over the unit's own speed.
 */
final class MonotoneInspection {
  static final int FINEST = 4;

  /** Chances below this are left out of sums whose terms are of order 1. */
  private static final double NEGLIGIBLE = 1e-13;

  /** At each resolution, a risk is left out if it is below this share of those counted so far. */
  private static final double[] MINOR = {1e-5, 1e-8, 1e-10, NEGLIGIBLE, NEGLIGIBLE};

  /** Inspections that are always summed one by one; later ones may be summed as an integral. */
  private static final int HEAD = 32;

  /** The width of the coarsest panels, in standard deviations of an increment. */
  private static final double SPREADS = 5;

  private static final int MOST_PANELS = 2000;
  private static final BoundedCache<Wear, MonotoneInspection> PREPARED = new BoundedCache<>(8);

  /**
   * An inspection that the unit passes below a limit, standing for {@code weight} such inspections.
   */
  private record Visit(double age, double limit, double weight, Law level, double passed) {}

  /** The chance of a failure within an interval, and the mean wait from it to the end. */
  private record Risk(double failure, double waiting) {}

  /** Visits that share their limit and the law of the next increment, and a bound on their risk. */
  private record Group(List<Visit> visits, double passed, double bound) {}

  private record SumsKey(PeriodicLimits rule, int resolution) {}

  private final Wear wear;
  private final MarkovDegradation process;

  /** The process of one middling unit, whose noise sets the widths of the panels. */
  private final MarkovDegradation typical;

  private final double range;

  /** The variance of an increment over its mean, roughly. */
  private final double jump;

  /** The age by which every unit has failed. */
  private final double lastAge;

  private final BoundedCache<SumsKey, InspectionSums> answers = new BoundedCache<>(4096);

  private MonotoneInspection(Wear wear) {
    this.wear = wear;
    process = InspectionCosting.markov(wear);
    typical = VaryingSpeed.bridge(wear.process()).orElseThrow();
    range = wear.threshold() - wear.start();
    LifeLaw life = wear.passage(0, wear.start());
    Law atMedian = typical.transition(wear.startAge(), wear.start(), life.quantile(0.5));
    double spread = (atMedian.quantile(Normal.cdf(1)) - atMedian.quantile(Normal.cdf(-1))) / 2;
    jump = spread * spread / range;
    lastAge = life.quantile(1 - NEGLIGIBLE);
  }

  static MonotoneInspection of(Wear wear) {
    return PREPARED.get(wear, () -> new MonotoneInspection(wear));
  }

  InspectionSums sums(PeriodicLimits rule, int resolution) {
    return answers.get(new SumsKey(rule, resolution), () -> new Sum(rule, resolution).total());
  }

  /** The work for one rule at one resolution. */
  private final class Sum {
    private final PeriodicLimits rule;
    private final double interval;
    private final GaussRule nodes;
    private final double fineness;
    private final double minor;
    private double intervals;
    private double failure;
    private double waiting;

    Sum(PeriodicLimits rule, int resolution) {
      this.rule = rule;
      interval = rule.interval();
      nodes = GaussRule.of(resolution == 0 ? 7 : 10);
      fineness = Math.pow(2, Math.max(0, resolution - 1));
      minor = MINOR[resolution];
    }

    InspectionSums total() {
      // Until the wear starts, the level is still that of a new unit.
      double idle = Math.floor(Math.max(0, wear.startAge()) / interval);
      if (idle >= 1 && limit(idle) <= wear.start()) {
        int passed = 0;
        while (limit(passed + 1) > wear.start()) {
          passed++;
        }
        return new InspectionSums(passed + 1, 0, 0);
      }
      intervals = idle + 1;
      add(risk(idle * interval, wear.start(), lifePanels(), 0), 1);
      // With the greatest risks first, most of the others prove too small to need an integral.
      for (Group group : groups(visits(idle + 1))) {
        if (group.bound > Math.max(minor * failure, NEGLIGIBLE * NEGLIGIBLE)) {
          integrate(group.visits, group.passed);
        }
      }
      return new InspectionSums(intervals, failure, waiting);
    }

    private List<Group> groups(List<Visit> visits) {
      List<Group> groups = new ArrayList<>();
      for (int from = 0, to = 1; from < visits.size(); from = to++) {
        Visit first = visits.get(from);
        while (to < visits.size() && process.stationary() && visits.get(to).limit == first.limit) {
          to++;
        }
        List<Visit> alike = visits.subList(from, to);
        double passed = alike.stream().mapToDouble(visit -> visit.weight * visit.passed).sum();
        double bound = Math.abs(passed) * chance(first.age, first.limit);
        if (alike.size() == 1) {
          Law next = process.transition(wear.startAge(), wear.start(), first.age + interval);
          bound = Math.min(bound, Math.abs(first.weight) * next.above(wear.threshold()));
        }
        groups.add(new Group(alike, passed, bound));
      }
      groups.sort(Comparator.comparingDouble(group -> -group.bound));
      return groups;
    }

    private double limit(double inspection) {
      return Math.min(wear.threshold(), rule.limit((int) Math.round(inspection)));
    }

    /** Enough panels to follow a law across the whole range of levels. */
    private int lifePanels() {
      return panels(range);
    }

    private int panels(double distance) {
      return (int)
          Math.min(
              MOST_PANELS, Math.ceil(fineness * (1 + 2 * Math.sqrt(distance / jump) / SPREADS)));
    }

    private List<Visit> visits(double first) {
      List<Visit> visits = new ArrayList<>();
      double count = lastAge / interval - first;
      int panels = 2 * lifePanels();
      double head = fineness * HEAD + nodes.size();
      boolean many = count > 4.0 * (head + panels * nodes.size());
      for (int k = 0; !many || k < head; k++) {
        if (!visit(first + k, 1, visits)) {
          return visits;
        }
      }
      // The terms now change slowly: their sum is the integral from half a step back, plus a 24th
      // of
      // their slope there (Euler-Maclaurin).
      visit(first + head - 1, -1.0 / 24, visits);
      visit(first + head, 1.0 / 24, visits);
      double from = first + head - 0.5;
      while (from < first + count) {
        double width = Math.min(from - first, count / panels);
        for (int i = 0; i < nodes.size(); i++) {
          if (!visit(from + width * nodes.node(i), width * nodes.weight(i), visits)) {
            return visits;
          }
        }
        from += width;
      }
      return visits;
    }

    private boolean visit(double inspection, double weight, List<Visit> visits) {
      double age = inspection * interval;
      double limit = limit(inspection);
      if (limit <= wear.start()) {
        return false;
      }
      Law level = process.transition(wear.startAge(), wear.start(), age);
      double passed = level.below(limit);
      if (passed < NEGLIGIBLE) {
        return false;
      }
      intervals += weight * passed;
      visits.add(new Visit(age, limit, weight, level, passed));
      return true;
    }

    /**
     * Adds the risks after some visits that share their limit and the law of the next increment.
     */
    private void integrate(List<Visit> visits, double passed) {
      double age = visits.get(0).age;
      double limit = visits.get(0).limit;

      double travel = travel(age);
      int timePanels = panels(travel);
      double width = SPREADS * (Math.sqrt(jump * travel) + jump) / fineness;
      double span = limit - wear.start();
      double least = span / Math.ceil(2 * fineness);
      // The density may be unbounded at the start, so the risk there is taken out and added
      // exactly.
      Risk base = risk(age, wear.start(), timePanels, minor * Math.abs(failure / passed));

      add(base, passed);
      int count = (int) Math.ceil(span / Math.min(least, width));
      for (int panel = 0; panel < Math.min(count, MOST_PANELS); panel++) {
        double top = limit - span * panel / count;
        boolean bottom = panel == count - 1;
        if (panel > 0 && Math.abs(passed) * chance(age, top) < minor * failure) {
          return;
        }
        if (bottom) {
          addPanel(visits, wear.start(), span / count, true, base, timePanels);
        } else {
          addPanel(
              visits,
              top,
              -span / count,
              wear.threshold() - top < span / count / 2,
              base,
              timePanels);
        }
      }
    }

    /** Roughly how far the level moves in the interval after an age, to within a factor of 2. */
    private double travel(double age) {
      Law next = typical.transition(age, wear.start(), age + interval);
      double distance = range;
      while (distance > jump && next.below(wear.start() + distance / 2) > 0.5) {
        distance /= 2;
      }
      return distance;
    }

    /**
     * Integrates from {@code edge} over a signed width; a singular edge is smoothed by a cubic
     * change of variable.
     */
    private void addPanel(
        List<Visit> visits,
        double edge,
        double width,
        boolean singular,
        Risk base,
        int timePanels) {
      GaussRule rule = singular ? GaussRule.of(2 * nodes.size()) : nodes;
      for (int i = 0; i < rule.size(); i++) {
        double v = rule.node(i);
        double level = edge + width * (singular ? v * v * v : v);
        double density = 0;
        for (Visit visit : visits) {
          density += visit.weight * Math.exp(visit.level.logDensity(level));
        }
        double mass = density * Math.abs(width) * rule.weight(i) * (singular ? 3 * v * v : 1);
        if (level > wear.start() && Math.abs(mass) > minor * Math.abs(failure)) {
          Risk risk = risk(visits.get(0).age, level, timePanels, minor * Math.abs(failure / mass));
          add(new Risk(risk.failure - base.failure, risk.waiting - base.waiting), mass);
        }
      }
    }

    private void add(Risk risk, double mass) {
      failure += mass * risk.failure;
      waiting += mass * risk.waiting;
    }

    /** The chance of a failure in the interval that follows an age. */
    private double chance(double age, double level) {
      return level >= wear.threshold()
          ? 1
          : failedBy(age + interval, Math.max(age, wear.startAge()), level);
    }

    private double failedBy(double laterAge, double age, double level) {
      return laterAge > age ? process.transition(age, level, laterAge).above(wear.threshold()) : 0;
    }

    /**
     * @param least a chance of failure up to which the wait is not worth computing
     */
    private Risk risk(double age, double level, int panels, double least) {
      if (level >= wear.threshold()) {
        return new Risk(1, interval);
      }
      double chance = chance(age, level);
      if (chance <= least) {
        return new Risk(chance, 0);
      }
      double from = Math.max(age, wear.startAge());
      double whole = age + interval - from;
      double span = Math.min(whole, Math.max(lastAge - wear.startAge(), lastAge - from));
      return new Risk(
          chance,
          whole
              - span
              + FailureWait.within(
                  span, time -> failedBy(from + time, from, level), nodes, panels, minor, least));
    }
  }
}
