package org.wearbench.plants.costing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wearbench.core.Run;
import org.wearbench.core.policy.Constraint;
import org.wearbench.core.policy.Criterion;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.internal.SampleSummary;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.plan.TaskPlan;
import org.wearbench.plants.simulation.HistoryObserver;
import org.wearbench.plants.simulation.PlantSimulator;
import org.wearbench.plants.simulation.PlantSums;

/**
 * The simulated observations of one plan. Each figure is a ratio of sums, with the standard error
 * of a ratio estimator (Cochran 1977, chapter 6), widened by Student's factor so that 1.96 of them
 * make a 95 % interval.
 */
final class PlantSample {
  private static final int MOST_TOTALS = 8192;

  /** A share is clearly on one side of a limit from this many standard errors. */
  private static final double CLEAR = 4;

  /** Control variates need so many observations, each with the detail of every task. */
  private static final int FEWEST_CONTROLLED = 64;

  private static final int MOST_TASKS_CONTROLLED = 64;

  /** From so many failures or durations, their sum is near enough to normal to be a control. */
  private static final double FEWEST_DRAWS = 256;

  private final PlantPlan plan;
  private final boolean controlled;
  private RegressionWeights controls;
  private UnseenFailure unseen;

  /** The sums with the weights of the controls, from which the figures come. */
  private PlantSums weighted;

  private final PlantSums[] slots;

  /** For each slot, the cost in the second halves of its runs less that in the first. */
  private final double[] drifts;

  private final List<Double> totals = new ArrayList<>();
  final PlantSums all;
  long events;

  /** Whether a run met its cap on events before its end. */
  boolean cutShort;

  PlantSample(PlantPlan plan, int slotCount) {
    this(
        plan,
        slotCount,
        slotCount >= FEWEST_CONTROLLED && plan.tasks().size() <= MOST_TASKS_CONTROLLED);
  }

  private PlantSample(PlantPlan plan, int slotCount, boolean controlled) {
    this.plan = plan;
    this.controlled = controlled;
    slots = new PlantSums[slotCount];
    Arrays.setAll(slots, slot -> controlled ? detailedSums(plan) : new PlantSums(0, 0));
    drifts = new double[slotCount];
    all = detailedSums(plan);
    weighted = all;
    unseen = UnseenFailure.NONE;
    controls = new RegressionWeights(slotCount, List.of());
  }

  private static PlantSums detailedSums(PlantPlan plan) {
    return new PlantSums(plan.tasks().size(), plan.stocks().size());
  }

  /**
   * Simulates a further round. Its runs have their own random numbers, whichever thread makes them.
   */
  void extend(RunLengths lengths, long seed, double mostEvents, Runnable afterEachRun, Run run) {
    int each = slots.length / lengths.runs();
    List<PlantSample> pieces =
        run.parallel(
            lengths.runs(),
            index -> {
              PlantSample piece = new PlantSample(plan, each, controlled);
              if (plan.criterion().longRun()) {
                piece.longRun(
                    lengths, RandomStream.derive(seed, index), mostEvents / lengths.runs(), run);
              } else {
                piece.histories(
                    lengths, RandomStream.derive(seed, index), mostEvents / lengths.runs(), run);
              }
              afterEachRun.run();
              return piece;
            });
    for (int index = 0; index < pieces.size(); index++) {
      PlantSample piece = pieces.get(index);
      for (int slot = 0; slot < each; slot++) {
        slots[index * each + slot].add(piece.slots[slot]);
        drifts[index * each + slot] += piece.drifts[slot];
      }
      all.add(piece.all);
      totals.addAll(piece.totals);
      events += piece.events;
      cutShort |= piece.cutShort;
    }
    unseen = UnseenFailure.after(all, plan);
    if (controlled) {
      weigh();
    }
  }

  /** Takes out the luck of having met more failures, or longer jobs, than their laws expect. */
  private void weigh() {
    double[] failures = Arrays.stream(slots).mapToDouble(slot -> slot.excessFailures).toArray();
    double[] work = Arrays.stream(slots).mapToDouble(slot -> slot.excessWork).toArray();
    List<double[]> trusted = new ArrayList<>();
    if (Arrays.stream(failures).map(count -> count * count).sum() >= FEWEST_DRAWS) {
      trusted.add(failures);
    }
    if (effectiveDurations() >= FEWEST_DRAWS) {
      trusted.add(work);
    }
    controls = new RegressionWeights(slots.length, trusted);
    weighted = detailedSums(plan);
    for (int i = 0; i < slots.length; i++) {
      weighted.add(slots[i], controls.weight(i));
    }
  }

  /**
   * How many draws of one law the random durations of replacements are worth: the effective sample
   * size (Kish 1965), with the squared overruns as weights. A few long jobs outweigh many short
   * ones.
   */
  private double effectiveDurations() {
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < all.tasks.length; i++) {
      TaskPlan task = plan.tasks().get(i);
      double preventives = all.tasks[i].preventives;
      double correctives = all.tasks[i].correctives;
      double preventive = Math.pow(task.preventiveTime().overrun(preventives), 2);
      double corrective = Math.pow(task.correctiveTime().overrun(correctives), 2);
      sum += preventives * preventive + correctives * corrective;
      squares += preventives * preventive * preventive + correctives * corrective * corrective;
    }
    return squares > 0 ? sum * sum / squares : 0;
  }

  private void longRun(RunLengths lengths, long seed, double mostEvents, Run run) {
    // A random start keeps the window from favouring one part of a calendar.
    RandomStream random = new RandomStream(RandomStream.derive(seed, -1));
    double scatter =
        (RunLengths.MEAN_WARM_UP - RunLengths.LEAST_WARM_UP)
            * (random.uniform() + random.uniform());
    double start =
        (RunLengths.LEAST_WARM_UP + scatter) * lengths.memory()
            + RunLengths.WARM_UP_SHARE * slots.length * lengths.span();
    PlantSimulator simulator =
        new PlantSimulator(plan, seed, 0, HistoryObserver.NONE, run)
            .forMeansOnly(plan)
            .startStaggered();
    cutShort = !simulator.runTo(start, mostEvents);
    simulator.take();
    for (int half = 0; half < 2 * slots.length && !cutShort; half++) {
      cutShort = !simulator.runTo(start + (half + 1) * lengths.span() / 2, mostEvents);
      PlantSums sums = simulator.take();
      slots[half / 2].add(sums);
      all.add(sums);
      drifts[half / 2] += half % 2 == 0 ? -sums.cost() : sums.cost();
    }
    events = simulator.events();
  }

  private void histories(RunLengths lengths, long seed, double mostEvents, Run run) {
    double end = RunLengths.end(plan.criterion());
    long count = slots.length * (long) Math.ceil(lengths.span() / end);
    for (long history = 0; history < count && !cutShort; history++) {
      PlantSimulator simulator =
          new PlantSimulator(
                  plan,
                  RandomStream.derive(seed, history),
                  plan.criterion().discountRate(),
                  HistoryObserver.NONE,
                  run)
              .start(List.of());
      cutShort = !simulator.runTo(end, mostEvents);
      events += simulator.events() + RunLengths.START_EVENTS * plan.plant().layout().units().size();
      PlantSums sums = simulator.take();
      slots[(int) (history % slots.length)].add(sums);
      all.add(sums);
      if (history < MOST_TOTALS / lengths.runs()) {
        totals.add(sums.cost());
      }
    }
  }

  /** Whether every run went on long enough to count. */
  boolean usable() {
    return plan.criterion().longRun()
        ? Arrays.stream(slots).allMatch(slot -> slot.time > 0)
        : !cutShort;
  }

  /** The time measured for each slot so far. */
  double span() {
    return all.time / slots.length;
  }

  Approximation costRate() {
    return ratio(PlantSums::cost, sums -> sums.worth, unseen.cost());
  }

  Approximation availability() {
    return ratio(sums -> sums.time - sums.down, sums -> sums.time, unseen.outage());
  }

  Approximation production() {
    return ratio(sums -> sums.time - sums.lost, sums -> sums.time, unseen.outage());
  }

  /** How many times more work would bring the cost rate to a relative precision. */
  double shortfall(double precision) {
    Approximation rate = costRate();
    return rate.error() == 0
        ? 0
        : Math.pow(rate.error() / (precision * Math.max(rate.value(), rate.error())), 2);
  }

  /** The same for the share of time that the plant is down. */
  double outageShortfall(double precision) {
    Approximation lost = all.down > 0 || all.lost == 0 ? availability() : production();
    return lost.error() == 0
        ? 0
        : Math.pow(lost.error() / (precision * Math.max(1 - lost.value(), lost.error())), 2);
  }

  /**
   * The same for placing the constrained shares against their limits, at a resolution relative to
   * those.
   */
  double constraintShortfall(double resolution, boolean searching) {
    double shortfall = 0;
    for (Constraint constraint : plan.criterion().constraints()) {
      Approximation share = constraint.measure().apply(costs(List.of()).evaluation());
      double limit = constraint.unwanted(constraint.limit());
      double seen = constraint.unwanted(share.value());
      double enough =
          searching
              ? resolution * Math.max(limit, Math.sqrt(limit * seen))
              : Math.max(resolution * limit, Math.abs(limit - seen) / CLEAR);
      shortfall = Math.max(shortfall, Math.pow(share.error() / enough, 2));
    }
    return shortfall;
  }

  /** Whether the cost rate was still clearly rising or falling while it was measured. */
  boolean drifts() {
    Approximation drift = new SampleSummary(drifts).mean();
    return Math.abs(drift.value()) > CLEAR * drift.error()
        && Math.abs(drift.value()) / span() > costRate().error();
  }

  PlanCosts costs(List<Message> messages) {
    int units = plan.plant().layout().units().size();
    Criterion criterion = plan.criterion();
    Approximation rate = costRate();
    ToDoubleFunction<PlantSums> replaced = sums -> sums.jobs.replacements();
    double histories = all.time / RunLengths.end(criterion);
    ToDoubleFunction<PlantSums> cycles =
        sums -> sums.jobs.replacements() + sums.time / RunLengths.end(criterion) * units;
    Optional<Evaluation.Total> total =
        criterion.longRun()
            ? Optional.empty()
            : Optional.of(
                new Evaluation.Total(
                    rate.times(criterion.worth(0, criterion.horizon())),
                    ratio(sums -> sums.jobs.correctives, cycles, 1),
                    Double.isFinite(criterion.horizon())
                        ? totals.stream().mapToDouble(Double::doubleValue).sorted().toArray()
                        : new double[0]));
    Approximation length =
        all.jobs.replacements() + histories == 0
            ? Approximation.exact(Double.POSITIVE_INFINITY)
            : ratio(sums -> sums.time * units, cycles, 0);
    return new PlanCosts(
        new Evaluation(
            PlanCosts.tally(weighted, units),
            rate,
            length,
            ratio(sums -> sums.jobs.preventives, replaced, all.jobs.preventives > 0 ? 1 : 0),
            ratio(sums -> sums.jobs.inspections, cycles, 0),
            availability(),
            messages,
            total),
        production(),
        weighted);
  }

  private Approximation ratio(
      ToDoubleFunction<PlantSums> above, ToDoubleFunction<PlantSums> below, double oneMore) {
    double divisor = below.applyAsDouble(weighted);
    if (divisor == 0) {
      return Approximation.sampled(0, 0);
    }
    double ratio = above.applyAsDouble(weighted) / divisor;
    double variance =
        controls.varianceOfSum(
            Arrays.stream(slots)
                .mapToDouble(
                    slot ->
                        (above.applyAsDouble(slot) - ratio * below.applyAsDouble(slot)) / divisor)
                .toArray());
    // The first term of the series for Student's quantile over the normal one (Abramowitz and
    // Stegun 1964, 26.7.5).
    double student = 1 + (Math.pow(Normal.quantile(0.975), 2) + 1) / (4 * (slots.length - 1));
    return Approximation.sampled(
        ratio, Math.hypot(student * Math.sqrt(variance), oneMore / divisor));
  }
}
