package org.wearbench.simulators.deterministic;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.Approximation;

/** Evaluations that are put together from others. */
final class Evaluations {
  private Evaluations() {}

  static Evaluation with(Evaluation evaluation, Message message) {
    return new Evaluation(
        evaluation.tally(),
        evaluation.costRate(),
        evaluation.cycleLength(),
        evaluation.preventiveShare(),
        evaluation.inspections(),
        evaluation.availability(),
        Stream.concat(evaluation.messages().stream(), Stream.of(message)).toList());
  }

  /**
   * The evaluation of a tally, whose errors are the sums of those caused by each of some
   * disturbances.
   */
  static Evaluation disturbed(Tally tally, Costs costs, Tally... disturbances) {
    List<Evaluation> each =
        Arrays.stream(disturbances).map(other -> Evaluation.of(tally, other, costs)).toList();
    Function<Function<Evaluation, Approximation>, Approximation> sum =
        part ->
            Approximation.bounded(
                part.apply(each.get(0)).value(),
                each.stream().map(part).mapToDouble(Approximation::error).sum());
    return new Evaluation(
        tally,
        sum.apply(Evaluation::costRate),
        sum.apply(Evaluation::cycleLength),
        sum.apply(Evaluation::preventiveShare),
        sum.apply(Evaluation::inspections),
        sum.apply(Evaluation::availability),
        List.of());
  }
}
