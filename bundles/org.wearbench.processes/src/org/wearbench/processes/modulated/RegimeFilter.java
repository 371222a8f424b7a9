package org.wearbench.processes.modulated;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Residual;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.numerics.internal.FastExp;
import org.wearbench.processes.modulated.StepRules.StepRule;
import org.wearbench.processes.trend.Increments;

/** The chances of the hidden regimes along a unit's readings (the forward algorithm). */
final class RegimeFilter {
  /**
   * A rule that leaves out shapes has missed too much if its mean is below this share of its peak.
   */
  private static final double LEAST_MEAN = 1e-6;

  /** A mean below this share of the peak may have lost terms by underflow. */
  private static final double UNDERFLOW = 1e-280;

  /** The mean of a function of the shape, by last regime and in all, as a share of its peak. */
  private record JointDensity(double[] byRegime, double total, double logPeak) {
    /** From the logarithms of the function, which it overwrites. */
    static JointDensity of(StepRule rule, double[] chances, double[] logs) {
      double greatest = Double.NEGATIVE_INFINITY;
      for (double log : logs) {
        greatest = log > greatest ? log : greatest;
      }
      for (int k = 0; k < logs.length; k++) {
        logs[k] = FastExp.of(logs[k] - greatest);
      }
      double[] byRegime = rule.mixture().average(chances, logs);
      return new JointDensity(byRegime, Increments.total(byRegime), greatest);
    }
  }

  private final RegimeParameters regimes;
  private final StepRules rules;

  /** A filter for these units. It skips steps that do not rise, which a fit has already refused. */
  RegimeFilter(RegimeParameters regimes, List<Readings> units) {
    this.regimes = regimes;
    rules = new StepRules(regimes);
    for (Readings unit : units) {
      for (int i = 1; i < unit.size(); i++) {
        if (moves(unit, i)) {
          rules.enter(duration(unit, i), rise(unit, i));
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
      ShapeMixture mixture = rules.of(duration(unit, i), rise(unit, i)).mixture();
      double scaled = regimes.rate() * rise(unit, i);
      double[] below = Grids.map(mixture.shapes(), shape -> IncompleteGamma.lower(shape, scaled));
      double share = Increments.total(mixture.average(chances, below));
      residuals.add(Residual.of(unit.unit(), unit.times()[i], Math.min(1, share)));
      step(unit, i, chances);
    }
    return residuals;
  }

  private double step(Readings unit, int index, double[] chances) {
    double duration = duration(unit, index);
    double rise = rise(unit, index);
    double scaled = regimes.rate() * rise;
    StepRule rule = rules.of(duration, rise);
    JointDensity joint = JointDensity.of(rule, chances, logPowers(rule, scaled));
    if (rule.cut() && joint.total() < LEAST_MEAN) {
      rule = rules.uncut(duration, rise);
      joint = JointDensity.of(rule, chances, logPowers(rule, scaled));
    }
    if (joint.total() < UNDERFLOW) {
      double[] logs = logPowers(rule, scaled);
      for (int k = 0; k < logs.length; k++) {
        logs[k] = rule.mixture().reaches(chances, k) ? logs[k] : Double.NEGATIVE_INFINITY;
      }
      joint = JointDensity.of(rule, chances, logs);
    }
    if (!(joint.total() > 0)) {
      return Double.NEGATIVE_INFINITY;
    }
    for (int regime = 0; regime < chances.length; regime++) {
      chances[regime] = joint.byRegime()[regime] / joint.total();
    }
    return Math.log(joint.total() / rise) + joint.logPeak() - scaled;
  }

  /** ln(x^s/Γ(s)) at each shape s of a rule. */
  private static double[] logPowers(StepRule rule, double x) {
    double log = Math.log(x);
    double[] shapes = rule.mixture().shapes();
    double[] logs = new double[shapes.length];
    for (int k = 0; k < logs.length; k++) {
      logs[k] = shapes[k] * log - rule.logGammas()[k];
    }
    return logs;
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
