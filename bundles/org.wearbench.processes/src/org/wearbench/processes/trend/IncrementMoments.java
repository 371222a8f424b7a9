package org.wearbench.processes.trend;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.wearbench.core.Problem;

/**
 * The mean and the variance of the rise per unit of the clock, from which the moment estimators
 * follow. The general formula holds for any steps (Çinlar, Bažant and Osman 1977); the other two
 * divide by the count and need equal steps or equal durations.
 */
public record IncrementMoments(double mean, double variance) {
  private static final double EQUAL = 1e-9;

  /** The steps that a formula works on. */
  public static Increments stepsFor(String formula, Increments all) {
    Increments steps = formula.equals("unit-totals") ? all.totals() : all;
    if (steps.size() < 2) {
      throw new Problem(
          "dataset",
          "No estimate exists: the formula \""
              + formula
              + "\" needs two "
              + (formula.equals("unit-totals") ? "units" : "steps")
              + " or more. Add readings.");
    }
    return steps;
  }

  /** Those of a process whose variance grows with its mean. */
  public static IncrementMoments of(Increments all, String formula, OptionalDouble heldMean) {
    Increments steps = stepsFor(formula, all);
    double[] d = steps.spans();
    boolean general = formula.equals("general");
    if (!general && Arrays.stream(d).anyMatch(span -> Math.abs(span / d[0] - 1) > EQUAL)) {
      throw new Problem(
          "formula",
          "The formula \""
              + formula
              + "\" holds only for "
              + (formula.equals("increments") ? "equal steps" : "units observed for equal times")
              + ", which these data do not have. Use the formula \"general\".");
    }
    double mean = heldMean.orElse(steps.speed());
    double span = Increments.total(d);
    return new IncrementMoments(
        mean,
        steps.squares(mean)
            / (general && heldMean.isEmpty() ? span - steps.sum(j -> d[j] / span * d[j]) : span));
  }
}
