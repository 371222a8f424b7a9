package org.wearbench.processes.modulated;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.gamma.LogGamma;
import org.wearbench.core.Lazy;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Roots;

/**
 * The rules for averaging over the regimes in each of some steps. One rule serves the steps of a
 * duration whose rises are of like size: a small rise needs close nodes at the lowest shapes. It is
 * one of the {@link OccupationRules} if they reach so far, and else a {@link ShapeQuadrature}.
 */
final class StepRules {
  /**
   * A rule, with ln Γ of its shapes.
   *
   * @param cut whether it leaves out high shapes which a small rise makes unlikely
   */
  record StepRule(ShapeMixture mixture, double[] logGammas, boolean cut) {
    StepRule(ShapeMixture mixture, boolean cut) {
      this(mixture, Grids.map(mixture.shapes(), LogGamma::value), cut);
    }
  }

  /** Steps that share a rule. The depth is −1, or the binary exponent of 1 − ln(rate·rise). */
  private record StepClass(double duration, int depth) {}

  private static final double NEGLIGIBLE = 1e-14;

  private final RegimeParameters regimes;
  private final Map<Double, Double> greatestRises = new HashMap<>();
  private final Map<StepClass, DoubleSummaryStatistics> rises = new HashMap<>();
  private final Map<StepClass, StepRule> rules = new HashMap<>();
  private final Map<StepClass, StepRule> uncut = new HashMap<>();
  private final Lazy<OccupationRules> occupation;

  StepRules(RegimeParameters regimes) {
    this.regimes = regimes;
    occupation = new Lazy<>(this::occupationRules);
  }

  /** Enters a step. All are entered before any rule is asked for. */
  void enter(double duration, double rise) {
    rises
        .computeIfAbsent(classOf(duration, rise), any -> new DoubleSummaryStatistics())
        .accept(rise);
    greatestRises.merge(duration, rise, Math::max);
  }

  /** The rule for a step that was entered. */
  StepRule of(double duration, double rise) {
    return rules.computeIfAbsent(
        classOf(duration, rise), like -> exact(like).orElseGet(() -> doubled(like)));
  }

  /** For a small rise in regimes that seldom reach the lowest shapes. */
  StepRule uncut(double duration, double rise) {
    return uncut.computeIfAbsent(
        classOf(duration, rise),
        like ->
            new StepRule(
                ShapeQuadrature.of(regimes, duration, scale(like), ceiling(like)).mixture(),
                false));
  }

  private StepClass classOf(double duration, double rise) {
    double depth = -Math.log(regimes.rate() * rise);
    return new StepClass(duration, depth < 1 ? -1 : Math.getExponent(1 + depth));
  }

  private OccupationRules occupationRules() {
    double longest = 0;
    for (double duration : greatestRises.keySet()) {
      longest = seldomSwitches(duration) ? Math.max(longest, duration) : longest;
    }
    return new OccupationRules(regimes, longest);
  }

  private boolean seldomSwitches(double duration) {
    return regimes.busiest() * duration <= OccupationRules.MOST_MEAN_STEPS;
  }

  private Optional<StepRule> exact(StepClass like) {
    DoubleSummaryStatistics range = Objects.requireNonNull(rises.get(like));
    return seldomSwitches(like.duration())
        ? occupation
            .get()
            .rule(like.duration(), range.getMin(), range.getMax())
            .map(mixture -> new StepRule(mixture, false))
        : Optional.empty();
  }

  private StepRule doubled(StepClass like) {
    boolean small = like.depth() >= 0;
    double top =
        small
            ? negligibleBeyond(regimes.rate() * Objects.requireNonNull(rises.get(like)).getMax())
            : ceiling(like);
    ShapeQuadrature rule = ShapeQuadrature.sparse(regimes, like.duration(), scale(like), top);
    return new StepRule(rule.mixture(), small && rule.cut());
  }

  /** The change of shape over which the densities of some steps change markedly. */
  private double scale(StepClass like) {
    double least = regimes.rate() * Objects.requireNonNull(rises.get(like)).getMin();
    // A falling exponential is as well interpolated as a bell of twice its scale.
    return least < 1
        ? Math.min(1, 2 / (1 - Math.log(least)))
        : Math.sqrt(Math.max(least, regimes.slowest() * like.duration()));
  }

  /** The shape that is too great for any step of the same duration. */
  private double ceiling(StepClass like) {
    return RegimeParameters.ceiling(
        regimes.rate() * greatestRises.getOrDefault(like.duration(), 0.0));
  }

  /** The shape s at which x^s/Γ(s) has fallen to {@link #NEGLIGIBLE} of x, for an x below 1. */
  private static double negligibleBeyond(double scaled) {
    return 1
        + Roots.ofIncreasing(
            more -> LogGamma.value(1 + more) - more * Math.log(scaled) + Math.log(NEGLIGIBLE), 1);
  }
}
