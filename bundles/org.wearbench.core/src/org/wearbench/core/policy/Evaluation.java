package org.wearbench.core.policy;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.Approximation;

/**
 * What a rule costs in the long run.
 *
 * @param preventiveShare the share of replacements that are preventive
 * @param inspections per cycle
 */
public record Evaluation(
    Tally tally,
    Approximation costRate,
    Approximation cycleLength,
    Approximation preventiveShare,
    Approximation inspections,
    Approximation availability,
    List<Message> messages) {
  /** Copies the list. */
  public Evaluation {
    messages = List.copyOf(messages);
  }

  /**
   * The evaluation of a tally with a finite cycle. Its errors are its distances from one computed
   * less accurately.
   */
  public static Evaluation of(Tally tally, Tally rougher, Costs costs) {
    Function<ToDoubleFunction<Tally>, Approximation> measure =
        of ->
            Approximation.bounded(
                of.applyAsDouble(tally),
                Math.abs(of.applyAsDouble(tally) - of.applyAsDouble(rougher)));
    return new Evaluation(
        tally,
        measure.apply(t -> costs.of(t) / t.length()),
        measure.apply(Tally::length),
        measure.apply(
            t -> t.preventives() == 0 ? 0 : t.preventives() / (t.preventives() + t.correctives())),
        measure.apply(Tally::inspections),
        measure.apply(t -> 1 - t.downtime() / t.length()),
        List.of());
  }

  /** A unit that fails and is never visited: in the long run it is always down. */
  public static Evaluation neverRenewed(Costs costs) {
    double forever = Double.POSITIVE_INFINITY;
    Approximation zero = Approximation.exact(0);
    return new Evaluation(
        new Tally(forever, 0, 0, 0, forever, 0),
        Approximation.exact(costs.downtime()),
        Approximation.exact(forever),
        zero,
        zero,
        zero,
        List.of(
            Message.warning(
                "The unit is never renewed: once it has failed it stays down, so the cost rate is that of downtime.")));
  }
}
