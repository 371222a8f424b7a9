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

/**
 * The independent batches of one rule. Each figure is a ratio of sums, with the standard error of a
 * ratio estimator over the batches (Cochran 1977, chapter 6), which holds whether or not the cycles
 * within a batch depend on each other.
 */
final class Sample {
  /** With fewer changes of surroundings than this in a batch, its start is not forgotten. */
  private static final int FEW_SWITCHES = 4;

  /** A share is clearly on one side of a limit from this many standard errors. */
  private static final double CLEAR = 4;

  /**
   * No precision is relative to a cost of 0, so a run in which none arises stops at so many cycles.
   */
  private static final double FREE_CYCLES = 200_000;

  private final Scene scene;
  private final Costs costs;
  private final List<Batch> batches;
  private final Batch all;

  Sample(Scene scene, List<Batch> batches) {
    this.scene = scene;
    this.batches = batches;
    costs = scene.task.costs();
    all = new Batch(scene.criterion);
    batches.forEach(all::add);
  }

  /** This sample with a further round on the same lanes, which takes over its batches. */
  Sample plus(List<Batch> more) {
    for (int lane = 0; lane < batches.size(); lane++) {
      batches.get(lane).add(more.get(lane));
    }
    return new Sample(scene, batches);
  }

  Batch.Outcome outcome() {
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
    if (all.outcome != Batch.Outcome.COSTED) {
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
    if (all.outcome != Batch.Outcome.COSTED || scene.criterion.constraints().isEmpty()) {
      return 0;
    }
    Evaluation evaluation = evaluation(List.of());
    double shortfall = 0;
    for (Constraint constraint : scene.criterion.constraints()) {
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
    if (all.outcome == Batch.Outcome.NEVER_RENEWED) {
      return Evaluation.neverRenewed(costs);
    }
    if (all.outcome != Batch.Outcome.COSTED) {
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
    long ended = scene.wholeHistories() ? all.cycles : all.cycles - all.unfinished - all.cut;
    ToDoubleFunction<Batch> cycles =
        batch ->
            scene.wholeHistories() || ended == 0
                ? batch.cycles
                : batch.cycles - batch.unfinished - batch.cut;
    double replacements = all.plain.preventives + all.plain.correctives;
    boolean planned = all.plain.preventives + all.plain.inspections > 0;
    double oneMore = planned ? 1 / Math.max(1, replacements) : 0;
    // Cycles that all came out alike do not show that none can differ, so allow for one that does.
    double oddCycle = 1 / cycles.applyAsDouble(all);
    boolean inspected = all.plain.inspections > 0;
    double oddLength =
        inspected || scene.subject.detection() == Detection.EVIDENT
            ? oddCycle * oddCycle * all.plain.length
            : 0;
    return new Evaluation(
        all.valued.per(cycles.applyAsDouble(all)),
        rate,
        ended == 0 && all.unfinished == 0
            ? Approximation.exact(Double.POSITIVE_INFINITY)
            : ratio(batch -> batch.plain.length, cycles, oddLength),
        ratio(
            batch -> batch.plain.preventives,
            batch -> batch.plain.preventives + batch.plain.correctives,
            oneMore),
        ratio(batch -> batch.plain.inspections, cycles, inspected ? oddCycle : 0),
        ratio(
            batch -> batch.plain.length - batch.plain.downtime,
            batch -> batch.plain.length,
            longestWait() / all.plain.length),
        Stream.concat(notes.stream(), doubts(ended).stream()).toList(),
        total(rate));
  }

  private Optional<Evaluation.Total> total(Approximation rate) {
    if (scene.criterion.longRun()) {
      return Optional.empty();
    }
    double[] totals =
        Double.isFinite(scene.criterion.horizon())
            ? batches.stream()
                .flatMap(batch -> batch.totals.stream())
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray()
            : new double[0];
    return Optional.of(
        new Evaluation.Total(
            rate.times(scene.criterion.worth(0, scene.criterion.horizon())),
            ratio(
                batch -> batch.plain.correctives + batch.cutFailed,
                batch ->
                    batch.plain.correctives
                        + batch.plain.preventives
                        + batch.cut
                        + batch.unfinished,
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
                          + " give the costs a finite horizon.")));
    }
    if (!scene.subject.independentCycles()
        && !scene.wholeHistories()
        && all.switches < (long) FEW_SWITCHES * batches.size()
        && scene.subject.newUnit().surroundings() >= 0) {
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
    double failure =
        Math.max(
            costs.repair(),
            Math.abs(costs.corrective() - costs.preventive()) + costs.downtime() * longestWait());
    return ratio(
        batch -> costs.of(batch.valued.per(1)),
        batch -> batch.valued.length,
        all.valued.length > 0 ? failure / all.valued.length : 0);
  }

  /** The mean time between visits, which a failure waits at most. */
  private double longestWait() {
    return scene.subject.detection() == Detection.EVIDENT
        ? 0
        : Math.min(
            all.valued.length / Math.max(all.cycles, all.plain.inspections), scene.timeScale);
  }

  /** A cycle that was cut off lacks its replacement, and spent about one life in settling down. */
  private double bias(double rate) {
    return all.unfinished == 0
        ? 0
        : all.unfinished
            * (Math.max(costs.corrective(), costs.preventive()) + rate * scene.timeScale)
            / all.plain.length;
  }

  private Approximation ratio(
      ToDoubleFunction<Batch> above, ToDoubleFunction<Batch> below, double unseen) {
    double divisor = below.applyAsDouble(all);
    if (divisor == 0) {
      return Approximation.sampled(0, 0);
    }
    double ratio = above.applyAsDouble(all) / divisor;
    double squares = 0;
    for (Batch batch : batches) {
      double residual = (above.applyAsDouble(batch) - ratio * below.applyAsDouble(batch)) / divisor;
      squares += residual * residual;
    }
    return Approximation.sampled(
        ratio, Math.hypot(Math.sqrt(squares * batches.size() / (batches.size() - 1)), unseen));
  }
}
