package org.wearbench.simulators.deterministic;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.Approximation;

/**
 * Costs a rule at finer and finer resolutions. Each is many times more accurate than the one
 * before, so the distance between the last two bounds the error of the last.
 *
 * @param tallies the mean cycle at a resolution, counted from 0
 * @param finest the last resolution that is worth its work
 */
record GridRefinement(Tallies tallies, int finest) implements Costing {
  /** The mean cycle of a rule, ever more accurately. */
  @FunctionalInterface
  interface Tallies {
    /**
     * @param reported whether the answer is for the user, and so worth work that no other rule can
     *     share
     */
    Tally at(int resolution, boolean reported, Run run);
  }

  /** A report refines until the cost rate and the cycle are this accurate, relatively. */
  private static final double AIM = 3e-5;

  /** A report with a larger relative error carries a warning. */
  private static final double ACCEPTABLE = 1e-4;

  /** Two resolutions can agree by chance, so no bound is smaller than this share of its value. */
  private static final double LEAST_BOUND = 1e-5;

  /** The like for the chance of a rare event. */
  private static final double LEAST_RARE_BOUND = 1e-2;

  @Override
  public Evaluation evaluate(Costs costs, Evaluator.Effort effort, Run run) {
    boolean reported = effort == Evaluator.Effort.REPORT;
    Tally rough = tallies.at(0, reported, run);
    if (effort == Evaluator.Effort.SCREEN) {
      return bounded(rough, rough, costs);
    }
    for (int resolution = 1; ; resolution++) {
      run.checkCancelled();
      Tally fine = tallies.at(resolution, reported, run);
      Evaluation evaluation = bounded(fine, rough, costs);
      if (!reported) {
        return evaluation;
      }
      if (settled(evaluation) || resolution >= finest) {
        return warnedIfRough(evaluation);
      }
      rough = fine;
    }
  }

  /** Whether an evaluation is accurate enough for a report. */
  static boolean settled(Evaluation evaluation) {
    return Math.max(relative(evaluation.costRate()), relative(evaluation.cycleLength())) <= AIM;
  }

  /** The last evaluation that can be had, with a warning if it is not accurate. */
  static Evaluation warnedIfRough(Evaluation evaluation) {
    return relative(evaluation.costRate()) <= ACCEPTABLE
        ? evaluation
        : Evaluations.with(
            evaluation,
            Message.warning(
                "At its finest grid the deterministic method gives this cost rate only to "
                    + Digits.percent(relative(evaluation.costRate()))
                    + ". Check it with monte-carlo."));
  }

  private static Evaluation bounded(Tally fine, Tally rough, Costs costs) {
    Evaluation bare = Evaluation.of(fine, rough, costs);
    return new Evaluation(
        fine,
        floored(
            Approximation.bounded(
                bare.costRate().value(),
                Math.max(bare.costRate().error(), largestShift(fine, rough, costs)))),
        floored(bare.cycleLength()),
        flooredShare(bare.preventiveShare()),
        floored(bare.inspections()),
        flooredShare(bare.availability()),
        List.of());
  }

  /**
   * The largest change in any one part of the cost rate. In their sum, changes may cancel by
   * chance.
   */
  private static double largestShift(Tally fine, Tally rough, Costs costs) {
    return Stream.<ToDoubleFunction<Tally>>of(
            tally -> costs.inspection() * tally.inspections(),
            tally -> costs.preventive() * tally.preventives(),
            tally -> costs.corrective() * tally.correctives(),
            tally -> costs.downtime() * tally.downtime(),
            tally -> costs.repair() * tally.repairs())
        .mapToDouble(
            part ->
                Math.abs(
                    part.applyAsDouble(fine) / fine.length()
                        - part.applyAsDouble(rough) / rough.length()))
        .max()
        .orElseThrow();
  }

  private static Approximation floored(Approximation number) {
    return Approximation.bounded(
        number.value(), Math.max(number.error(), LEAST_BOUND * Math.abs(number.value())));
  }

  /** A floor in proportion to a share near 1 would swamp the rare event that it leaves out. */
  private static Approximation flooredShare(Approximation share) {
    double floor =
        Math.min(
            LEAST_BOUND * share.value(), LEAST_RARE_BOUND * (1 - share.value()) + Math.ulp(1.0));
    return Approximation.bounded(share.value(), Math.max(share.error(), floor));
  }

  private static double relative(Approximation number) {
    return number.value() == 0 ? 0 : number.error() / Math.abs(number.value());
  }
}
