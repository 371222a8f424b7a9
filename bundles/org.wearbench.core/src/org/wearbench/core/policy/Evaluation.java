package org.wearbench.core.policy;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.Approximation;

/**
 * What a rule costs. With a horizon or a discount rate, the cost rate is the steady rate that has
 * the same total, and the tally is discounted likewise.
 *
 * @param preventiveShare the share of replacements that are preventive
 * @param inspections per cycle
 * @param total present unless the criterion is the long run
 * @since 1.0
 */
public record Evaluation(
    Tally tally,
    Approximation costRate,
    Approximation cycleLength,
    Approximation preventiveShare,
    Approximation inspections,
    Approximation availability,
    List<Message> messages,
    Optional<Total> total) {
  /**
   * What a rule costs over a finite horizon, or with discounting.
   *
   * @param cost the mean total, at present value
   * @param failureChance the share of the units installed that fail
   * @param sample the totals of single histories, sorted; empty without a finite horizon
   */
  public record Total(Approximation cost, Approximation failureChance, double[] sample) {}

  /** An evaluation in the long run. */
  public Evaluation(
      Tally tally,
      Approximation costRate,
      Approximation cycleLength,
      Approximation preventiveShare,
      Approximation inspections,
      Approximation availability,
      List<Message> messages) {
    this(
        tally,
        costRate,
        cycleLength,
        preventiveShare,
        inspections,
        availability,
        messages,
        Optional.empty());
  }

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
                "The unit is never renewed: once it has failed it stays down, so the cost rate is"
                    + " that of downtime.")));
  }

  /** A rule whose mean cycle is infinite, so that it has no long-run cost rate. */
  public static Evaluation endless() {
    double forever = Double.POSITIVE_INFINITY;
    Approximation zero = Approximation.exact(0);
    return new Evaluation(
        new Tally(forever, 0, 0, 0, 0, 0),
        Approximation.exact(forever),
        Approximation.exact(forever),
        zero,
        zero,
        zero,
        List.of(
            Message.warning(
                "The mean cycle is infinite, so there is no long-run cost rate and no rank. Give"
                    + " the costs a finite horizon, or replace at a fixed age.")));
  }

  /** Whether there is a cost rate. If not, it is held as infinite, so that no search chooses it. */
  public boolean hasRate() {
    return Double.isFinite(costRate.value());
  }

  /** The share of units whose service ends in a failure. */
  public Approximation failureChance() {
    if (total.isPresent()) {
      return total.get().failureChance();
    }
    double replacements = tally.preventives() + tally.correctives();
    return new Approximation(
        replacements > 0 ? tally.correctives() / replacements : availability.value() > 0 ? 0 : 1,
        preventiveShare.error(),
        preventiveShare.simulated());
  }

  /**
   * A unit whose failures, which come at a long-run rate, are all repaired, and which is never
   * replaced.
   */
  public static Evaluation neverReplaced(Costs costs, Approximation failureRate) {
    double forever = Double.POSITIVE_INFINITY;
    Approximation zero = Approximation.exact(0);
    Approximation rate = costs.repair() == 0 ? zero : failureRate.times(costs.repair());
    return new Evaluation(
        new Tally(forever, 0, 0, 0, 0, forever),
        Double.isFinite(rate.value()) ? rate : Approximation.exact(forever),
        Approximation.exact(forever),
        zero,
        zero,
        Approximation.exact(1),
        List.of(
            Double.isFinite(rate.value())
                ? Message.info(
                    "The unit is never replaced, so the cost rate is that of its repairs.")
                : Message.warning(
                    "The unit is never replaced and fails ever more often, so its cost rate grows"
                        + " without limit and it has no rank. Replace it at some age, or give the"
                        + " costs a finite horizon.")));
  }
}
