package org.wearbench.simulators.deterministic;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.PeriodicLimits;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.internal.GaussRule;
import org.wearbench.support.law.VaryingSpeed;
import org.wearbench.support.policy.EndlessCycles;

/**
 * Periodic inspection, with a fixed limit and no shocks, of a continuous path that may fall but
 * mostly rises. It serves where no fixed mesh can: for very regular wear, and for units that
 * differ.
 *
 * <p>The density of the units that pass an inspection is that of a free path, less that of the
 * paths which have come back from a replacement or a failure. The latter lie in a layer under the
 * limit, so only that layer, and the levels from which the threshold is within reach, need nodes.
 * Each inspection's nodes take their density from those of the last by Gauss quadrature.
 */
final class DiffusionInspection {
  static final int FINEST = 3;

  /** A normal drift leaves some units that never fail. Up to this share, they are left out. */
  static final double MOST_UNENDING = EndlessCycles.NEGLIGIBLE_SHARE;

  /** The tails of a law that lie beyond every node. */
  private static final double TAIL = 1e-13;

  /** At each resolution, the share of units or of risk that is too small to follow in full. */
  private static final double[] MINOR = {1e-3, 1e-6, 1e-8, 1e-10};

  /**
   * At each resolution, the share of units that is left when the rest of a cycle is extrapolated.
   */
  private static final double[] REMAINING = {1e-3, 2e-5, 1e-6, 1e-8};

  /** Paths that come back from one node are ignored below this share of what is minor. */
  private static final double FAINT = 1e-2;

  /** The width of the coarsest panels, in standard deviations of an increment. */
  private static final double SPREADS = 3;

  private static final int MOST_FOLLOWED = 20_000;

  /**
   * A node at an inspection.
   *
   * @param free the chance that it stands for, had no unit failed or been replaced
   * @param passed the part of that chance which is still in service
   * @param next the law of the level at the next inspection
   */
  private record Node(double level, double free, double passed, Law next) {}

  /**
   * A node from which paths that are out of service arrive between two levels.
   *
   * @param exposed whether its units in service can meet the threshold and end below the limit
   */
  private record Source(Node node, boolean exposed, double lowest, double highest) {}

  private final Wear wear;
  private final MarkovDegradation process;
  private final MarkovDegradation typical;
  private final double lastAge;
  private final double interval;
  private final double limit;
  private final GaussRule rule;
  private final double fineness;
  private final double minor;
  private final double remaining;
  private double failure;
  private double waiting;

  /**
   * The work for one rule at one resolution.
   *
   * @param lastAge as given by {@link #lastAge}
   */
  DiffusionInspection(Wear wear, double lastAge, PeriodicLimits limits, int resolution) {
    this.wear = wear;
    this.lastAge = lastAge;
    process = InspectionCosting.markov(wear);
    typical = VaryingSpeed.bridge(wear.process()).orElseThrow();
    interval = limits.interval();
    limit = Math.min(wear.threshold(), limits.limit(1));
    rule = GaussRule.of(resolution == 0 ? 5 : 8);
    fineness = Math.pow(2, Math.max(0, resolution - 1));
    minor = MINOR[resolution];
    remaining = REMAINING[resolution];
  }

  /** The share of units that never fail. */
  static double unending(LifeLaw life) {
    return life.reliability(Double.POSITIVE_INFINITY);
  }

  /** The age by which all units have failed but those that never do, and as many again. */
  static double lastAge(LifeLaw life) {
    return life.quantile(1 - Math.max(TAIL, 2 * unending(life)));
  }

  InspectionSums sums(Run run) {
    // Until the wear starts, the level is still that of a new unit.
    double idle = Math.floor(Math.max(0, wear.startAge()) / interval);
    if (idle >= 1 && limit <= wear.start()) {
      return new InspectionSums(1, 0, 0);
    }
    double intervals = idle + 1;
    double from = wear.startAge();
    List<Node> nodes = List.of(new Node(wear.start(), 1, 1, freeLevel(intervals * interval)));
    double passed = 1;
    for (int followed = 1; ; followed++) {
      check(followed, run);
      double age = (idle + followed) * interval;
      double failedBefore = failure;
      double waitedBefore = waiting;
      double begun = passed;
      addRisks(nodes, from, age);
      Law free = freeLevel(age);
      nodes = arrivals(nodes, from, age, free);
      double below = free.below(limit);
      passed = Math.max(0, below - returned(nodes));
      intervals += passed;
      if (passed < remaining || age >= lastAge) {
        // The few that are left end as those of the last interval did.
        double rest = passed < begun ? passed / (begun - passed) : 0;
        double later = passed > 0 ? passed / below * laterPasses(idle + followed, intervals) : 0;
        return new InspectionSums(
            intervals + later,
            failure + Math.min(passed, rest * (failure - failedBefore)),
            waiting + Math.min(passed * interval, rest * (waiting - waitedBefore)));
      }
      from = age;
    }
  }

  private Law freeLevel(double age) {
    return process.transition(wear.startAge(), wear.start(), age);
  }

  private double returned(List<Node> nodes) {
    return nodes.stream()
        .filter(node -> node.level < limit)
        .mapToDouble(node -> node.free - node.passed)
        .sum();
  }

  /** How often a free path is below the limit after an inspection. */
  private double laterPasses(double inspection, double intervals) {
    double sum = 0;
    for (double k = inspection + 1; k * interval < lastAge; k++) {
      double below = freeLevel(k * interval).below(limit);
      sum += below;
      if (below * k < minor * intervals) {
        break;
      }
    }
    return sum;
  }

  private void addRisks(List<Node> nodes, double from, double to) {
    Law move = typical.transition(from, limit, to);
    double steepness = Math.abs(move.quantile(0.5) - limit) / spread(move);
    int panels = (int) Math.ceil(fineness * (1 + 2 * steepness / SPREADS));
    for (Node node : nodes) {
      if (node.passed > minor * minor * failure) {
        LifeLaw life = process.passage(from, node.level, wear.threshold());
        double risk = node.passed * life.failure(to - from);
        failure += risk;
        if (risk > minor * minor * failure) {
          waiting +=
              node.passed * FailureWait.within(to - from, life::failure, rule, panels, minor, 0);
        }
      }
    }
  }

  /** The nodes of the inspection at an age, from those of the one before. */
  private List<Node> arrivals(List<Node> earlier, double from, double age, Law free) {
    List<Source> sources = sources(earlier, from, age);
    Law move = process.transition(age, limit, age + interval);
    double noise = spread(typical.transition(age, limit, age + interval));
    // A Brownian path comes back by a distance with a chance of exp(−distance / decay).
    double decay = noise * noise / (2 * Math.max(0, move.quantile(0.5) - limit));
    double layer = -Math.log(minor) * decay;
    double widest = SPREADS * Math.min(noise, spread(free)) / fineness;
    double first = Math.min(widest / 2, 2 * SPREADS * decay / fineness);
    double lowest = free.quantile(TAIL);
    double highest = free.quantile(1 - TAIL);
    List<Node> nodes = new ArrayList<>();
    LevelSink sink =
        (level, weight) -> {
          double mass = weight * Math.exp(free.logDensity(level));
          double back =
              level >= limit
                  ? mass
                  : level > limit - layer ? weight * returning(sources, from, age, level) : 0;
          nodes.add(
              new Node(
                  level,
                  mass,
                  Math.max(0, mass - back),
                  process.transition(age, level, age + interval)));
        };
    double depth = layer + Math.max(0, move.quantile(1 - TAIL) - limit);
    lay(-1, limit - highest, Math.min(depth, limit - lowest), first, widest, sink);
    double height = limit - move.quantile(minor * minor);
    lay(1, lowest - limit, Math.min(height, highest - limit), widest, widest, sink);
    return nodes;
  }

  @FunctionalInterface
  private interface LevelSink {
    void accept(double level, double weight);
  }

  /** Lays nodes between two distances from the limit, in panels that widen away from it. */
  private void lay(int side, double near, double far, double first, double widest, LevelSink sink) {
    for (double distance = Math.max(0, near); distance < far; ) {
      double width = Math.min(widest, first + distance);
      for (int i = 0; i < rule.size(); i++) {
        sink.accept(limit + side * (distance + width * rule.node(i)), width * rule.weight(i));
      }
      distance += width;
    }
  }

  private List<Source> sources(List<Node> nodes, double from, double age) {
    List<Source> sources = new ArrayList<>();
    for (Node node : nodes) {
      double met =
          node.passed == 0
              ? 0
              : node.passed
                  * (1 - process.staysBelow(from, node.level, age, limit, wear.threshold()));
      double tail = FAINT * minor / (node.free - node.passed + met);
      if (tail < 0.5) {
        double lowest = node.next.quantile(tail);
        if (lowest < limit) {
          sources.add(new Source(node, met > FAINT * minor, lowest, node.next.quantile(1 - tail)));
        }
      }
    }
    return sources;
  }

  /** The density, at a level, of the free paths that belong to no unit in service. */
  private double returning(List<Source> sources, double from, double age, double level) {
    double density = 0;
    for (Source source : sources) {
      if (level > source.lowest && level < source.highest) {
        Node node = source.node;
        double stays =
            source.exposed ? process.staysBelow(from, node.level, age, level, wear.threshold()) : 1;
        density += Math.exp(node.next.logDensity(level)) * (node.free - node.passed * stays);
      }
    }
    return density;
  }

  static double spread(Law law) {
    return (law.quantile(Normal.cdf(1)) - law.quantile(Normal.cdf(-1))) / 2;
  }

  private static void check(int followed, Run run) {
    run.checkCancelled();
    if (followed > MOST_FOLLOWED) {
      throw new Problem(
          "interval",
          "A cycle can hold more than "
              + Digits.of(MOST_FOLLOWED)
              + " inspections, which is too many to follow. Inspect less often, or use monte-carlo.");
    }
  }
}
