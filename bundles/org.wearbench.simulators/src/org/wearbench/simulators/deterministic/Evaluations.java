package org.wearbench.simulators.deterministic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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
    return summed(
        tally,
        Arrays.stream(disturbances).map(other -> Evaluation.of(tally, other, costs)).toList());
  }

  /** The evaluation of the mean of some cycles, or the first of them that has no end. */
  static Evaluation averaged(double[] weights, List<Evaluation> each, Costs costs) {
    Optional<Evaluation> endless =
        each.stream().filter(one -> Double.isInfinite(one.tally().length())).findFirst();
    if (endless.isPresent()) {
      return endless.get();
    }
    ToDoubleFunction<ToDoubleFunction<Evaluation>> mean =
        part ->
            IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * part.applyAsDouble(each.get(i)))
                .sum();
    Tally tally =
        new Tally(
            mean.applyAsDouble(one -> one.tally().length()),
            mean.applyAsDouble(one -> one.tally().inspections()),
            mean.applyAsDouble(one -> one.tally().preventives()),
            mean.applyAsDouble(one -> one.tally().correctives()),
            mean.applyAsDouble(one -> one.tally().downtime()),
            mean.applyAsDouble(one -> one.tally().repairs()));
    Evaluation bare = Evaluation.of(tally, tally, costs);
    Function<Function<Evaluation, Approximation>, Approximation> byCycle =
        part ->
            Approximation.bounded(
                part.apply(bare).value(), mean.applyAsDouble(one -> part.apply(one).error()));
    Function<Function<Evaluation, Approximation>, Approximation> byTime =
        part ->
            Approximation.bounded(
                part.apply(bare).value(),
                mean.applyAsDouble(one -> part.apply(one).error() * one.tally().length())
                    / tally.length());
    return new Evaluation(
        tally,
        byTime.apply(Evaluation::costRate),
        byCycle.apply(Evaluation::cycleLength),
        byCycle.apply(Evaluation::preventiveShare),
        byCycle.apply(Evaluation::inspections),
        byTime.apply(Evaluation::availability),
        List.of());
  }

  /** The evaluation of a tally whose errors are the sums of those of some others of it. */
  static Evaluation summed(Tally tally, List<Evaluation> each) {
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
