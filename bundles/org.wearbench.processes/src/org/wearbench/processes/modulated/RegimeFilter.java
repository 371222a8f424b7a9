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
import org.wearbench.numerics.internal.FastExp;
import org.wearbench.processes.trend.Increments;

/**
 * The chances of the hidden regimes along a unit's readings (the forward algorithm). One rule
 * serves all steps of a duration.
 */
final class RegimeFilter {
  private record Nodes(ShapeQuadrature rule, double[] shapes, double[] logGammas) {}

  private final RegimeParameters regimes;
  private final Map<Double, DoubleSummaryStatistics> rises = new HashMap<>();
  private final Map<Double, Nodes> nodes = new HashMap<>();

  /** A filter for these units. It skips steps that do not rise, which a fit has already refused. */
  RegimeFilter(RegimeParameters regimes, List<Readings> units) {
    this.regimes = regimes;
    for (Readings unit : units) {
      for (int i = 1; i < unit.size(); i++) {
        if (moves(unit, i)) {
          rises
              .computeIfAbsent(duration(unit, i), any -> new DoubleSummaryStatistics())
              .accept(rise(unit, i));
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
      Nodes known = nodes(duration(unit, i));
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
    Nodes known = nodes(duration(unit, index));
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
    if (total > 0) {
      Arrays.setAll(chances, regime -> joint[regime] / total);
    }
    return Math.log(total / rise(unit, index)) + greatest - scaled;
  }

  private Nodes nodes(double duration) {
    return nodes.computeIfAbsent(
        duration,
        time -> {
          DoubleSummaryStatistics range = Objects.requireNonNull(rises.get(time));
          ShapeQuadrature rule = regimes.rule(time, range.getMin(), range.getMax());
          return new Nodes(rule, rule.nodes(), Grids.map(rule.nodes(), LogGamma::value));
        });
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
