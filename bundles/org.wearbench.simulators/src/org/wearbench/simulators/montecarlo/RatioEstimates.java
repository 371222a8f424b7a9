package org.wearbench.simulators.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.policy.Constraint;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Detection;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.policy.SimulationDoubts;

/**
 * The independent replications of one rule. Each figure is a ratio of sums, with the standard error
 * of a ratio estimator over the replications (Cochran 1977, chapter 6), which holds whether or not
 * the cycles within a replication depend on each other. The sums are corrected by the unit's
 * control variates, if it has any.
 */
final class RatioEstimates {
  /** With fewer changes of surroundings than this in a replication, its start is not forgotten. */
  private static final int FEW_SWITCHES = 4;

  /** A share is clearly on one side of a limit from this many standard errors. */
  private static final double CLEAR = 4;

  /**
   * No precision is relative to a cost of 0, so a run in which none arises stops at so many cycles.
   */
  private static final double FREE_CYCLES = 200_000;

  /** Fewer failures than this are too few for a standard error to describe their count. */
  private static final int HANDFUL = 20;

  /** Doubt about a handful of failures is worth a warning from this share of the cost. */
  private static final double NOTICEABLE = 0.005;

  private final SimulationModel model;
  private final Costs costs;
  private final List<ReplicationSums> replicationSums;
  private final ReplicationSums all;
  private final ControlRegression regression;

  RatioEstimates(SimulationModel model, List<ReplicationSums> replicationSums) {
    this(model, replicationSums, true);
  }

  private RatioEstimates(
      SimulationModel model, List<ReplicationSums> replicationSums, boolean controlled) {
    this.model = model;
    this.replicationSums = replicationSums;
    costs = model.task.costs();
    all = new ReplicationSums(model.criterion);
    replicationSums.forEach(all::add);
    regression = new ControlRegression(replicationSums, all, controlled);
  }

  /** The same sample without the control variates. */
  RatioEstimates uncontrolled() {
    return new RatioEstimates(model, replicationSums, false);
  }

  /**
   * This sample with a further round on the same replications, which takes over its replications.
   */
  RatioEstimates plus(List<ReplicationSums> more) {
    for (int replication = 0; replication < replicationSums.size(); replication++) {
      replicationSums.get(replication).add(more.get(replication));
    }
    return new RatioEstimates(model, replicationSums);
  }

  ReplicationSums.Outcome outcome() {
    return all.outcome;
  }

  long events() {
    return all.events;
  }

  long cycles() {
    return all.cycles;
  }

  /** How many times more work would bring the sampling error to a relative precision. */
  double shortfall(double precision) {
    if (all.outcome != ReplicationSums.Outcome.COSTED) {
      return 0;
    }
    Approximation rate = sampledRate();
    if (rate.value() == 0 && rate.error() > 0) {
      return FREE_CYCLES / all.cycles;
    }
    return rate.error() == 0
        ? 0
        : Math.pow(rate.error() / Math.max(precision * rate.value(), bias(rate.value())), 2);
  }

  /**
   * How many times more work would place the constrained shares against their limits.
   *
   * @param resolution the standard error that is enough, relative to a limit
   * @param searching whether the decision will be moved to the limit, so that it is not enough to
   *     show that it is beyond
   */
  double constraintShortfall(double resolution, boolean searching) {
    if (all.outcome != ReplicationSums.Outcome.COSTED || model.criterion.constraints().isEmpty()) {
      return 0;
    }
    Evaluation evaluation = evaluation(List.of());
    double shortfall = 0;
    for (Constraint constraint : model.criterion.constraints()) {
      Approximation share = constraint.measure().apply(evaluation);
      double limit = constraint.unwanted(constraint.limit());
      double seen = constraint.unwanted(share.value());
      double room = searching ? limit - seen : Math.abs(limit - seen);
      double atLimit = searching ? limit / Math.max(limit, seen) : 1;
      shortfall =
          Math.max(
              shortfall,
              atLimit * Math.pow(share.error() / Math.max(resolution * limit, room / CLEAR), 2));
    }
    return shortfall;
  }

  Evaluation evaluation(List<Message> notes) {
    if (all.outcome == ReplicationSums.Outcome.NEVER_RENEWED) {
      return Evaluation.neverRenewed(costs);
    }
    if (all.outcome != ReplicationSums.Outcome.COSTED) {
      return Evaluation.endless();
    }
    if (all.plain.length == 0) {
      throw new Problem(
          "The policy replaces a unit as soon as it is new, so no time passes. Change its"
              + " settings.");
    }
    Approximation sampled = sampledRate();
    Approximation rate =
        Approximation.sampled(sampled.value(), sampled.error() + bias(sampled.value()));
    long ended = model.wholeHistories() ? all.cycles : all.cycles - all.unfinished - all.cut;
    ToDoubleFunction<ReplicationSums> cycles =
        sums ->
            model.wholeHistories() || ended == 0
                ? sums.cycles
                : sums.cycles - sums.unfinished - sums.cut;
    double replacements = all.plain.preventives + all.plain.correctives;
    boolean planned = all.plain.preventives + all.plain.inspections > 0;
    double oneMore = planned ? 1 / Math.max(1, replacements) : 0;
    // Cycles that all came out alike do not show that none can differ, so allow for one that does.
    double oddCycle = 1 / cycles.applyAsDouble(all);
    boolean inspected = all.plain.inspections > 0;
    double oddLength =
        inspected || model.subject.detection() == Detection.EVIDENT
            ? oddCycle * oddCycle * all.plain.length
            : 0;
    return new Evaluation(
        regression.totals(sums -> sums.valued).per(regression.total(cycles)),
        rate,
        ended == 0 && all.unfinished == 0
            ? Approximation.exact(Double.POSITIVE_INFINITY)
            : ratio(sums -> sums.plain.length, cycles, oddLength),
        ratio(
            sums -> sums.plain.preventives,
            sums -> sums.plain.preventives + sums.plain.correctives,
            oneMore),
        ratio(sums -> sums.plain.inspections, cycles, inspected ? oddCycle : 0),
        ratio(
            sums -> sums.plain.length - sums.plain.downtime,
            sums -> sums.plain.length,
            longestWait() / all.plain.length),
        Stream.concat(notes.stream(), doubts(ended).stream()).toList(),
        total(rate));
  }

  private Optional<Evaluation.Total> total(Approximation rate) {
    if (model.criterion.longRun()) {
      return Optional.empty();
    }
    double[] totals =
        Double.isFinite(model.criterion.horizon())
            ? replicationSums.stream()
                .flatMap(sums -> sums.totals.stream())
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray()
            : new double[0];
    return Optional.of(
        new Evaluation.Total(
            rate.times(model.criterion.worth(0, model.criterion.horizon())),
            ratio(
                sums -> sums.plain.correctives + sums.cutFailed,
                sums ->
                    sums.plain.correctives + sums.plain.preventives + sums.cut + sums.unfinished,
                1.0 / all.cycles),
            totals));
  }

  private List<Message> doubts(long ended) {
    List<Message> doubts = new ArrayList<>();
    if (all.unfinished > 0) {
      doubts.add(
          Message.warning(
                  "Cycles are very long: "
                      + Digits.of(all.unfinished)
                      + " of "
                      + Digits.of(all.cycles)
                      + " were cut off at the cap on the work (maxEvents). Their cost and time so far"
                      + " are counted"
                      + (ended == 0
                          ? ", but none ended, so the figures per cycle are only lower bounds."
                          : ". If some units may last for ever, the mean cycle is infinite and the cost"
                              + " rate depends on the cap: see whether it moves with maxEvents, or"
                              + " give the costs a finite horizon."))
              .withKey(SimulationDoubts.CUT_OFF));
    }
    fewFailures().ifPresent(doubts::add);
    if (!model.subject.independentCycles()
        && !model.wholeHistories()
        && all.switches < (long) FEW_SWITCHES * replicationSums.size()
        && model.subject.newUnit().surroundings() >= 0) {
      doubts.add(
          Message.warning(
              "The surroundings hardly changed from one simulated cycle to the next, so the result"
                  + " may reflect their first state rather than the long run. Ask for a finer"
                  + " precision, or give the costs a finite horizon."));
    }
    return doubts;
  }

  /**
   * The error allows for one failure more than was seen, so that a rare and dear one is not taken
   * for impossible.
   */
  private Approximation sampledRate() {
    return ratio(sums -> costs.of(sums.valued.per(1)), sums -> sums.valued.length, oneFailure());
  }

  /** What one more failure would add to the cost rate, at most. */
  private double oneFailure() {
    double failure =
        Math.max(
            costs.repair(),
            Math.abs(costs.corrective() - costs.preventive()) + costs.downtime() * longestWait());
    return all.valued.length > 0 ? failure / all.valued.length : 0;
  }

  private Optional<Message> fewFailures() {
    double seen = all.plain.correctives + all.cutFailed;
    // The upper 97.5 % limit of a Poisson mean exceeds the count by about this.
    double missed = 2 * Math.sqrt(seen + 1) + 2;
    double rate = sampledRate().value();
    double doubt = missed * oneFailure();
    // A plan that cost nothing is measured against one that replaces once in each cycle.
    double scale = rate > 0 ? rate : costs.preventive() * all.cycles / all.valued.length;
    if (seen + all.plain.repairs >= HANDFUL || all.unfinished > 0 || doubt <= NOTICEABLE * scale) {
      return Optional.empty();
    }
    return Optional.of(
        Message.warning(
                "The cost rests on a handful of failures: the simulation saw "
                    + (seen == 0 ? "none" : Digits.of(seen))
                    + " in "
                    + Digits.of(all.cycles)
                    + " cycles. The true cost rate may be higher by "
                    + (rate > 0 ? Digits.percent(doubt / rate) : Digits.of(doubt, 2))
                    + ". Ask for a finer precision, and raise the simulator's maxEvents if it stops"
                    + " at that cap.")
            .withKey(SimulationDoubts.FEW_FAILURES));
  }

  /** The mean time between visits, which a failure waits at most. */
  private double longestWait() {
    return model.subject.detection() == Detection.EVIDENT
        ? 0
        : Math.min(
            all.valued.length / Math.max(all.cycles, all.plain.inspections), model.timeScale);
  }

  /** A cycle that was cut off lacks its replacement, and spent about one life in settling down. */
  private double bias(double rate) {
    return all.unfinished == 0
        ? 0
        : all.unfinished
            * (Math.max(costs.corrective(), costs.preventive()) + rate * model.timeScale)
            / all.plain.length;
  }

  private Approximation ratio(
      ToDoubleFunction<ReplicationSums> above,
      ToDoubleFunction<ReplicationSums> below,
      double unseen) {
    double divisor = regression.total(below);
    if (divisor == 0) {
      return Approximation.sampled(0, 0);
    }
    double ratio = regression.total(above) / divisor;
    double error =
        regression.error(
            sums -> (above.applyAsDouble(sums) - ratio * below.applyAsDouble(sums)) / divisor);
    return Approximation.sampled(ratio, Math.hypot(error, unseen));
  }
}
