package org.wearbench.processes.modulated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.gamma.LogGamma;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Residual;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.numerics.Roots;
import org.wearbench.numerics.internal.FastExp;
import org.wearbench.processes.trend.Increments;

/**
 * The chances of the hidden regimes along a unit's readings (the forward algorithm). One rule
 * serves the steps of a duration whose rises are of like size: a small rise needs close nodes, but
 * only at the lowest shapes.
 */
final class RegimeFilter {
  private record Nodes(ShapeQuadrature rule, double[] shapes, double[] logGammas) {
    Nodes(ShapeQuadrature rule) {
      this(rule, rule.nodes(), Grids.map(rule.nodes(), LogGamma::value));
    }
  }

  /** Steps that share a rule. The depth is −1, or the binary exponent of 1 − ln(rate·rise). */
  private record StepClass(double duration, int depth) {}

  /**
   * A rule that leaves out shapes has missed too much if its mean is below this share of its peak.
   */
  private static final double LEAST_MEAN = 1e-6;

  private static final double NEGLIGIBLE = 1e-14;

  private final RegimeParameters regimes;
  private final Map<Double, Double> greatestRises = new HashMap<>();
  private final Map<StepClass, DoubleSummaryStatistics> rises = new HashMap<>();
  private final Map<StepClass, Nodes> nodes = new HashMap<>();
  private final Map<StepClass, Nodes> uncut = new HashMap<>();

  /** A filter for these units. It skips steps that do not rise, which a fit has already refused. */
  RegimeFilter(RegimeParameters regimes, List<Readings> units) {
    this.regimes = regimes;
    for (Readings unit : units) {
      for (int i = 1; i < unit.size(); i++) {
        if (moves(unit, i)) {
          rises
              .computeIfAbsent(classOf(unit, i), any -> new DoubleSummaryStatistics())
              .accept(rise(unit, i));
          greatestRises.merge(duration(unit, i), rise(unit, i), Math::max);
        }
      }
    }
  }

  /** Takes the chances through all of a unit's steps, and returns its log-likelihood. */
  double follow(Readings unit, double[] chances) {
    double sum = 0;
    for (int i = 1; i < unit.size(); i++) {
      sum += moves(unit, i) ? step(unit, i, chances) : 0;
    }
    return sum;
  }

  List<Residual> residuals(Readings unit) {
    double[] chances = regimes.fresh();
    List<Residual> residuals = new ArrayList<>();
    for (int i = 1; i < unit.size(); i++) {
      Nodes known = nodes(classOf(unit, i));
      double scaled = regimes.rate() * rise(unit, i);
      residuals.add(
          Residual.of(
              unit.unit(),
              unit.times()[i],
              Math.min(
                  1,
                  Increments.total(
                      known
                          .rule()
                          .average(
                              chances,
                              Grids.map(
                                  known.shapes(),
                                  shape -> IncompleteGamma.lower(shape, scaled)))))));
      step(unit, i, chances);
    }
    return residuals;
  }

  private double step(Readings unit, int index, double[] chances) {
    StepClass like = classOf(unit, index);
    return step(nodes(like), unit, index, chances, like.depth() >= 0);
  }

  private double step(Nodes known, Readings unit, int index, double[] chances, boolean mayWiden) {
    double scaled = regimes.rate() * rise(unit, index);
    double logScaled = Math.log(scaled);
    double[] values = new double[known.shapes().length];
    double greatest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < values.length; k++) {
      values[k] = known.shapes()[k] * logScaled - known.logGammas()[k];
      greatest = Math.max(greatest, values[k]);
    }
    for (int k = 0; k < values.length; k++) {
      values[k] = FastExp.of(values[k] - greatest);
    }
    double[] joint = known.rule().average(chances, values);
    double total = Increments.total(joint);
    if (mayWiden && known.rule().cut() && total < LEAST_MEAN) {
      return step(uncut(classOf(unit, index)), unit, index, chances, false);
    }
    if (total > 0) {
      Arrays.setAll(chances, regime -> joint[regime] / total);
    }
    return Math.log(total / rise(unit, index)) + greatest - scaled;
  }

  private StepClass classOf(Readings unit, int index) {
    double depth = -Math.log(regimes.rate() * rise(unit, index));
    return new StepClass(duration(unit, index), depth < 1 ? -1 : Math.getExponent(1 + depth));
  }

  private Nodes nodes(StepClass like) {
    return nodes.computeIfAbsent(
        like,
        absent -> {
          DoubleSummaryStatistics range = Objects.requireNonNull(rises.get(like));
          double top =
              like.depth() < 0
                  ? RegimeParameters.ceiling(regimes.rate() * greatest(like))
                  : negligibleBeyond(regimes.rate() * range.getMax());
          return new Nodes(ShapeQuadrature.sparse(regimes, like.duration(), scale(like), top));
        });
  }

  /** For a small rise in regimes that seldom reach the lowest shapes. */
  private Nodes uncut(StepClass like) {
    return uncut.computeIfAbsent(
        like,
        absent ->
            new Nodes(
                ShapeQuadrature.of(
                    regimes,
                    like.duration(),
                    scale(like),
                    RegimeParameters.ceiling(regimes.rate() * greatest(like)))));
  }

  /** The change of shape over which the densities of some steps change markedly. */
  private double scale(StepClass like) {
    double least = regimes.rate() * Objects.requireNonNull(rises.get(like)).getMin();
    // A falling exponential is as well interpolated as a bell of twice its scale.
    return least < 1
        ? Math.min(1, 2 / (1 - Math.log(least)))
        : Math.sqrt(Math.max(least, regimes.slowest() * like.duration()));
  }

  /** The greatest rise in any step of the same duration. */
  private double greatest(StepClass like) {
    return greatestRises.getOrDefault(like.duration(), 0.0);
  }

  /** The shape s at which x^s/Γ(s) has fallen to {@link #NEGLIGIBLE} of x, for an x below 1. */
  private static double negligibleBeyond(double scaled) {
    return 1
        + Roots.ofIncreasing(
            more -> LogGamma.value(1 + more) - more * Math.log(scaled) + Math.log(NEGLIGIBLE), 1);
  }

  private static boolean moves(Readings unit, int index) {
    return duration(unit, index) > 0 && rise(unit, index) > 0;
  }

  /**
   * To twelve digits, so that steps which differ only by the rounding of their dates share a rule.
   */
  private static double duration(Readings unit, int index) {
    double exact = unit.times()[index] - unit.times()[index - 1];
    double grain = Math.scalb(1.0, Math.getExponent(exact) - 40);
    return Math.rint(exact / grain) * grain;
  }

  private static double rise(Readings unit, int index) {
    return unit.levels()[index] - unit.levels()[index - 1];
  }
}
