package org.wearbench.plants.costing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;
import org.wearbench.plants.plan.Plant;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.plan.TaskPlan;
import org.wearbench.support.policy.EndlessCycles;
import org.wearbench.support.policy.SearchGuide;
import org.wearbench.support.work.ProgressReporter;

/**
 * Decides how much to simulate. A search gives every plan the same lives; a report goes on, with
 * others, until it reaches its precision or its cap.
 */
public final class SimulatedCosting extends PlantCosting {
  private static final double USUAL_PRECISION = 0.005;
  private static final double USUAL_CAP = 2e8;
  private static final double COMPARISON_CAP = 1e7;

  private static final int SEARCH_RUNS = 2;
  private static final int SEARCH_SLOTS = 16;
  private static final int REPORT_SLOTS = 128;

  /** A long run gives at most this many batches, each of at least so many memories. */
  private static final int MOST_BATCHES = 16;

  private static final double BATCH_MEMORIES = 4;

  /**
   * Where whole histories are so long that the cap allows few, an error rests on at least so many.
   */
  private static final int FEWEST_HISTORIES = 8;

  /** Runs are joined into longer ones where their warm-ups would take more events than this. */
  private static final double WARM_UP_EVENTS = 6e5;

  /**
   * The fewest lives from which a standard error is trusted, and those of a search that has no
   * pilot.
   */
  private static final double REPORT_LIVES = 16_384;

  private static final double SEARCH_LIVES = 8192;

  /** A coarse precision may cut that work to this share. */
  private static final double LEAST_REFINING = 0.25;

  /** Screening takes this share of the work of refining. */
  private static final double SCREEN_SHARE = 1.0 / 8;

  /** The share of the cap on the work that one plan may take in a search. */
  private static final double REFINE_SHARE = 1.0 / 160;

  /** Close calls get so many times the work. */
  private static final double SHARPER = 4;

  /**
   * A constrained share is known to this many times the precision, and the time down to so many.
   */
  private static final double LIMIT_SLACK = 6;

  private static final double OUTAGE_SLACK = 4;

  /**
   * A last round aims a little beyond the precision. One from far away stops short, since its aim
   * is rough.
   */
  private static final double MARGIN = 1.08;

  private static final double FAR = 8;
  private static final double APPROACH = 0.6;

  private static final double MOST_GROWTH = 64;

  /** The count of events may exceed its estimate by this factor before a run is cut short. */
  private static final double OVERRUN = 8;

  private final double precision;
  private final double maxEvents;

  /** The time that refining measures, in multiples of that without a pilot. */
  private final double refining;

  /** A simulation to a relative standard error, or to a cap on the events. */
  public SimulatedCosting(Plant plant, SearchGuide guide, double precision, double maxEvents) {
    this(plant, guide, precision, maxEvents, 1);
  }

  /** One with the usual precision and cap. */
  public SimulatedCosting(Plant plant, SearchGuide guide) {
    this(plant, guide, USUAL_PRECISION, USUAL_CAP);
  }

  private SimulatedCosting(
      Plant plant, SearchGuide guide, double precision, double maxEvents, double refining) {
    super(plant, guide);
    this.precision = precision;
    this.maxEvents = maxEvents;
    this.refining = refining;
  }

  @Override
  public SimulatedCosting on(Plant other, Run run) {
    return new SimulatedCosting(other, guide, precision, maxEvents, refining);
  }

  @Override
  public SimulatedCosting simulation() {
    return this;
  }

  /** The same with more work for each plan of a search, to settle close calls. */
  public SimulatedCosting sharper() {
    return new SimulatedCosting(plant, guide, precision, maxEvents * SHARPER, refining * SHARPER);
  }

  /** The same with no more than the usual work, for figures that only serve to compare. */
  public SimulatedCosting forComparison() {
    return new SimulatedCosting(
        plant, guide, Math.max(precision, USUAL_PRECISION), Math.min(maxEvents, COMPARISON_CAP));
  }

  @Override
  public Evaluator near(Values decision, Run run) {
    PlantPlan plan = PlantPlan.of(plant, decision);
    if (MissingRate.of(plan).isPresent()) {
      return this;
    }
    PlantSample pilot = search(plan, Effort.REFINE, run);
    if (!pilot.usable()) {
      return this;
    }
    double shortfall =
        Math.max(
            pilot.shortfall(precision), pilot.constraintShortfall(LIMIT_SLACK * precision, true));
    return new SimulatedCosting(
        plant,
        guide,
        precision,
        maxEvents,
        Math.max(LEAST_REFINING, shortfall * pilot.all.time / timeFor(SEARCH_LIVES)));
  }

  @Override
  public PlanCosts cost(PlantPlan plan, Effort effort, Run run) {
    Optional<Evaluation> reason =
        MissingRate.of(plan)
            .or(
                () ->
                    effort == Effort.REPORT
                        ? MissingRate.alone(
                            plan,
                            Values.of("precision", precision).with("maxEvents", maxEvents),
                            run)
                        : Optional.empty());
    if (reason.isPresent()) {
      return PlanCosts.without(reason.get());
    }
    if (effort != Effort.REPORT) {
      PlantSample sample = search(plan, effort, run);
      return sample.usable() ? sample.costs(List.of()) : PlanCosts.without(Evaluation.endless());
    }
    RunLengths lengths = reportLengths(plan);
    PlantSample sample =
        grown(
            plan,
            lengths,
            "REPORT",
            maxEvents,
            each ->
                Math.max(
                    each.shortfall(precision),
                    each.constraintShortfall(LIMIT_SLACK * precision, false)),
            run);
    return sample.costs(notes(plan, lengths, sample));
  }

  /**
   * Where the time down is too rare for a report to have pinned it down, the same plan simulated
   * for longer. A safety function may take the whole cap on the work.
   */
  public PlanCosts withRareOutages(PlantPlan plan, PlanCosts reported, Run run) {
    Approximation share =
        reported.sums().down > 0 || reported.sums().lost == 0
            ? reported.evaluation().availability()
            : reported.production();
    if (!share.simulated()
        || share.error()
            <= OUTAGE_SLACK * Math.max(precision, USUAL_PRECISION) * (1 - share.value())) {
      return reported;
    }
    double cap =
        plan.tasks().stream().allMatch(TaskPlan::evident) ? maxEvents / (2 * OVERRUN) : maxEvents;
    if (cap <= plan.eventRate() * reported.sums().time) {
      return reported;
    }
    PlantSample sample =
        grown(
            plan,
            reportLengths(plan),
            "outages",
            cap,
            each -> each.outageShortfall(OUTAGE_SLACK * Math.max(precision, USUAL_PRECISION)),
            run);
    return sample.all.time > reported.sums().time ? sample.costs(List.of()) : reported;
  }

  private double timeFor(double lives) {
    return lives
        / plant.tasks().stream()
            .mapToDouble(task -> task.units() / task.life().get().typical())
            .sum();
  }

  private PlantSample search(PlantPlan plan, Effort effort, Run run) {
    double share = effort == Effort.SCREEN ? SCREEN_SHARE : 1;
    double events =
        Math.max(
            maxEvents * REFINE_SHARE * share,
            OVERRUN * RunLengths.MEAN_WARM_UP * plant.layout().units().size());
    RunLengths lengths =
        new RunLengths(
                SEARCH_RUNS,
                SEARCH_SLOTS,
                RunLengths.memory(plan),
                (effort == Effort.SCREEN ? share * Math.max(1, refining) : refining)
                    * timeFor(SEARCH_LIVES)
                    / SEARCH_SLOTS)
            .within(events, plan);
    PlantSample sample = new PlantSample(plan, SEARCH_SLOTS);
    sample.extend(lengths, run.seed(effort.name()), OVERRUN * events, () -> {}, run);
    return sample;
  }

  private RunLengths reportLengths(PlantPlan plan) {
    double memory = RunLengths.memory(plan);
    boolean longRun = plan.criterion().longRun();
    double eventsToBegin =
        RunLengths.workRate(plan)
            * (longRun ? RunLengths.MEAN_WARM_UP * memory : RunLengths.end(plan.criterion()));
    int runs =
        Integer.highestOneBit(
            (int)
                Math.max(
                    2,
                    Math.min(
                        REPORT_SLOTS,
                        Math.min(WARM_UP_EVENTS, maxEvents / OVERRUN) / eventsToBegin)));
    int slots = Math.min(REPORT_SLOTS, MOST_BATCHES * runs);
    if (!longRun) {
      slots =
          Math.min(
              slots,
              Integer.highestOneBit((int) Math.max(FEWEST_HISTORIES, maxEvents / eventsToBegin)));
    }
    double lives =
        plan.tasks().stream().mapToDouble(task -> task.task().units() / task.cycle()).sum();
    return new RunLengths(
            runs,
            slots,
            memory,
            Math.max(longRun ? BATCH_MEMORIES * memory : 0, REPORT_LIVES / lives / slots))
        .within(maxEvents, plan);
  }

  private PlantSample grown(
      PlantPlan plan,
      RunLengths lengths,
      String purpose,
      double cap,
      ToDoubleFunction<PlantSample> shortfall,
      Run run) {
    PlantSample sample = new PlantSample(plan, lengths.slots());
    double span = lengths.span();
    for (int round = 0; span > 0; round++) {
      sample.extend(
          lengths.withSpan(span),
          RandomStream.derive(run.seed(purpose), round),
          OVERRUN * maxEvents,
          new ProgressReporter("Simulating the plant", lengths.runs(), run)::step,
          run);
      if (!sample.usable()) {
        throw new Problem(
            "simulator.maxEvents",
            "The plant has too many events to simulate within the cap on the work. Visit less often, shorten the horizon, or raise the simulator's maxEvents.");
      }
      double missing = shortfall.applyAsDouble(sample);
      double affordable = cap / sample.events - 1;
      span =
          missing <= 1 || sample.cutShort || affordable < MARGIN - 1
              ? 0
              : Math.max(
                  lengths.span(),
                  sample.span()
                      * Math.min(
                          affordable,
                          Math.min(MOST_GROWTH, (missing > FAR ? APPROACH : MARGIN) * missing)
                              - 1));
    }
    return sample;
  }

  private List<Message> notes(PlantPlan plan, RunLengths lengths, PlantSample sample) {
    boolean longRun = plan.criterion().longRun();
    List<Message> notes =
        new ArrayList<>(
            List.of(
                Message.info(
                    "Simulated "
                        + Digits.of(sample.all.jobs.replacements())
                        + " replacements, "
                        + (longRun
                            ? "in independent runs that each began with a warm-up."
                            : "in histories that each began with new units and full stocks."))));
    if (sample.shortfall(precision) > 1) {
      notes.add(
          Message.warning(
              "The simulation stopped at its cap of "
                  + Digits.of(maxEvents)
                  + " events, short of the precision of "
                  + Digits.percent(precision)
                  + ". Raise the simulator's maxEvents for more."));
    }
    if (longRun && (lengths.memory() < RunLengths.memory(plan) || sample.drifts())) {
      notes.add(
          Message.warning(
              "The plant had not settled after its warm-up, so the cost rate may not be that of the long run. Give the costs a finite horizon, or raise the simulator's maxEvents and its precision."));
    }
    for (TaskPlan task : longRun ? plan.tasks() : List.<TaskPlan>of()) {
      EndlessCycles.leftOut(
              task.task().subject(), task.rule(), () -> !task.task().life().get().finiteMean())
          .ifPresent(notes::add);
      if (task.inspects() && !task.task().life().get().finiteMean()) {
        notes.add(
            Message.warning(
                "The mean life of \""
                    + task.task().component()
                    + "\" is infinite, so some units may stay in place for ever, and the cost rate depends on how long the simulation runs. Give the costs a finite horizon."));
      }
    }
    return notes;
  }
}
