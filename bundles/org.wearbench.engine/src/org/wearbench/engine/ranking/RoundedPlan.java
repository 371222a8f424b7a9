package org.wearbench.engine.ranking;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Criterion;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.numerics.Approximation;

/**
 * Settings that a planner can use: the roundest numbers that cost little more than the exact ones.
 *
 * @param exact the settings before rounding
 * @param factor the cost of the rounded settings over the policy's reported cost
 * @param extra the cost of the rounded settings over that of the exact ones, less 1
 * @param noise the relative standard error of a cost in the comparison of the two; 0 if none was
 *     simulated
 */
record RoundedPlan(
    Solution solution, Values exact, Values settings, double factor, double extra, double noise) {
  /** The ratio's error matters where the reported cost has less than this share of that error. */
  private static final double SHARPER = 1.0 / 3;

  /** The steps that are tried in turn, as shares of the setting's power of ten. */
  private static final List<BigDecimal> STEPS =
      Stream.of("1", "0.5", "0.1", "0.05", "0.01", "0.005", "0.001", "0.0001", "0.00001")
          .map(BigDecimal::new)
          .toList();

  /** The policy's own settings. */
  static RoundedPlan asFound(Solution solution) {
    return new RoundedPlan(solution, solution.decision(), solution.decision(), 1, 0, 0);
  }

  /**
   * Rounds each setting that was searched for, in turn. All candidates face the same histories.
   *
   * @param budget the share by which the rounding may change the cost
   */
  static RoundedPlan of(Solution solution, Values exact, double budget, Run run) {
    if (solution.search().variables().isEmpty()) {
      return asFound(solution);
    }
    Evaluator evaluator = solution.search().evaluator().near(solution.decision(), run);
    Function<Values, Evaluation> cost =
        values -> evaluator.evaluate(values, Evaluator.Effort.REFINE, run);
    Criterion criterion = solution.search().criterion();
    Evaluation found = cost.apply(solution.decision());
    Evaluation target = exact.equals(solution.decision()) ? found : cost.apply(exact);
    double least = target.costRate().value();
    if (!found.hasRate() || !target.hasRate() || least == 0 || found.costRate().value() == 0) {
      return asFound(solution);
    }
    Predicate<Evaluation> acceptable =
        each ->
            each.hasRate()
                && Math.abs(each.costRate().value() / least - 1) <= budget
                && criterion.excess(each) <= Math.max(0, criterion.excess(target));
    Values settings = exact;
    double reached = least;
    for (Variable variable : solution.search().variables()) {
      for (double candidate : candidates(variable, exact.number(variable.name()))) {
        Values tried = settings.with(variable.name(), candidate);
        if (tried.equals(settings)) {
          break;
        }
        Evaluation there = cost.apply(tried);
        if (acceptable.test(there)) {
          settings = tried;
          reached = there.costRate().value();
          break;
        }
      }
    }
    Approximation compared = found.costRate();
    return new RoundedPlan(
        solution,
        exact,
        settings,
        reached / compared.value(),
        reached / least - 1,
        compared.simulated() && !settings.equals(solution.decision())
            ? compared.error() / compared.value()
            : 0);
  }

  /**
   * The cost rate, with the error of the reported one, or that of the ratio if it is far larger. On
   * the same histories two costs are correlated, and from a correlation of a half, their ratio has
   * at most the relative error of each.
   */
  Approximation rate() {
    Approximation rate = solution.evaluation().costRate().times(factor);
    return rate.error() < SHARPER * noise * rate.value()
        ? Approximation.sampled(rate.value(), noise * rate.value())
        : rate;
  }

  /** The share that rounding adds, with the noise of its simulation, or else with this bound. */
  Approximation extra(double bound) {
    return noise > 0 ? Approximation.sampled(extra, noise) : Approximation.bounded(extra, bound);
  }

  boolean isRounded() {
    return !settings.equals(exact);
  }

  /**
   * Allowed round numbers on both sides of a value, from the roundest; of each pair the nearer
   * first.
   */
  private static double[] candidates(Variable variable, double value) {
    if (value == 0 || Double.isInfinite(value)) {
      return new double[0];
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int power = exact.precision() - exact.scale() - 1;
    return STEPS.stream()
        .map(share -> share.scaleByPowerOfTen(power))
        .flatMap(
            step ->
                Stream.of(RoundingMode.HALF_UP, RoundingMode.FLOOR, RoundingMode.CEILING)
                    .map(way -> exact.divide(step, 0, way).multiply(step)))
        .mapToDouble(BigDecimal::doubleValue)
        .filter(round -> variable.allowed().contains(round) && variable.nearest(round) == round)
        .distinct()
        .toArray();
  }
}
