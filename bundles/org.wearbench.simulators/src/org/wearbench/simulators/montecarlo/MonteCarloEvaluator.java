package org.wearbench.simulators.montecarlo;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.History;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.ScheduledReplacement;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Repaired;
import org.wearbench.support.policy.EndlessCycles;

/**
 * Decides how much to simulate. A search gives every decision the same samples; a report goes on,
 * with others, until it reaches its precision or its cap.
 *
 * @param refining the samples of each replication at {@link Effort#REFINE}
 */
record MonteCarloEvaluator(SimulationModel model, double precision, double maxEvents, long refining)
    implements Evaluator {
  private static final int SCREEN_REPLICATIONS = 8;
  private static final int REFINE_REPLICATIONS = 16;
  private static final int REPORT_REPLICATIONS = 128;

  /** The fewest cycles from which a standard error is trusted. */
  private static final double LEAST_CYCLES = 4096;

  /** At the default precision, screening takes 1,000 cycles for each decision. */
  private static final double SCREEN_SIZE = 0.025;

  /** Common random numbers make differences far more precise than the costs themselves. */
  private static final double REFINE_SLACK = 1.5;

  /** A search knows a constrained share to this many times the precision: 2.5 % of its limit. */
  private static final double LIMIT_SLACK = 5;

  /** The shares of the cap on work that one decision may take in a search. */
  private static final double SCREEN_SHARE = 1.0 / 2048;

  private static final double REFINE_SHARE = 1.0 / 64;

  /** The share that a check of another method may take. */
  private static final double CHECK_SHARE = 1.0 / 64;

  /**
   * A report cuts off a cycle that alone takes this part of its replication's share of the work.
   */
  private static final double CYCLE_SHARE = 1.0 / 8;

  /** No sample is cut off before this many events, however low the cap. */
  private static final long LEAST_EVENTS = 10_000;

  /** A further round aims a little beyond the precision, and grows the work by at most so much. */
  private static final double MARGIN = 1.1;

  private static final double MOST_GROWTH = 64;

  /** The factor between the pilot runs that size a search under a constraint. */
  private static final int PILOT_GROWTH = 3;

  MonteCarloEvaluator(SimulationModel model, double precision, double maxEvents) {
    this(
        model,
        precision,
        maxEvents,
        samples(model, LEAST_CYCLES, replications(model, Effort.REFINE)));
  }

  @Override
  public Evaluation evaluate(Values decision, Effort effort, Run run) {
    return evaluateAll(List.of(decision), effort, run).get(0);
  }

  @Override
  public List<Evaluation> evaluateAll(List<Values> decisions, Effort effort, Run run) {
    List<Rule> rules = decisions.stream().map(model.task.policy()::rule).toList();
    if (effort == Effort.REPORT) {
      // Control variates sharpen the cost alone, and the other figures still need the cycles.
      return rules.stream()
          .map(
              rule ->
                  report(
                      rule,
                      sample ->
                          Math.max(
                              sample.uncontrolled().shortfall(precision),
                              sample.constraintShortfall(precision, false)),
                      run))
          .toList();
    }
    List<Optional<Evaluation>> known = rules.stream().map(rule -> unattended(rule)).toList();
    Iterator<List<ReplicationSums>> simulated =
        search(effort)
            .simulate(
                IntStream.range(0, rules.size())
                    .filter(i -> known.get(i).isEmpty())
                    .mapToObj(rules::get)
                    .toList(),
                run)
            .iterator();
    List<Evaluation> evaluations = new ArrayList<>();
    for (Optional<Evaluation> each : known) {
      evaluations.add(
          each.orElseGet(() -> new RatioEstimates(model, simulated.next()).evaluation(List.of())));
    }
    return evaluations;
  }

  @Override
  public Evaluator near(Values decision, Run run) {
    Rule rule = model.task.policy().rule(decision);
    if (unattended(rule).isPresent()) {
      return this;
    }
    RatioEstimates sample =
        new RatioEstimates(model, search(Effort.REFINE).simulate(List.of(rule), run).get(0));
    double unplaced = sample.constraintShortfall(LIMIT_SLACK * precision, true);
    // A control for failures serves only once some have been seen, and far less work may then do.
    if (model.controlled
        && unplaced > PILOT_GROWTH
        && PILOT_GROWTH * sample.events() < maxEvents * REFINE_SHARE) {
      return new MonteCarloEvaluator(model, precision, maxEvents, PILOT_GROWTH * refining)
          .near(decision, run);
    }
    // Control variates take out what all decisions share, so differences are then no more precise.
    double shortfall =
        Math.max(sample.shortfall((model.controlled ? 1 : REFINE_SLACK) * precision), unplaced);
    return new MonteCarloEvaluator(
        model,
        precision,
        maxEvents,
        (long)
            Math.min(
                maxEvents, Math.ceil(refining * Math.max(model.controlled ? 1 : 2, shortfall))));
  }

  @Override
  public Evaluation check(Values decision, Run run) {
    return new MonteCarloEvaluator(model, precision, maxEvents * CHECK_SHARE)
        .report(model.task.policy().rule(decision), sample -> sample.shortfall(precision), run);
  }

  @Override
  public Optional<History> history(Values decision, Run run) {
    return Optional.of(HistoryRecorder.follow(model, model.task.policy().rule(decision), run));
  }

  /** The long run of a rule that plans no visit, where no simulation would end. */
  private Optional<Evaluation> unattended(Rule rule) {
    boolean idle =
        model.criterion.longRun()
            && rule.as(ScheduledReplacement.class)
                .map(shape -> Double.isInfinite(shape.date()))
                .orElse(false);
    Optional<Repaired> repaired = model.subject.as(Repaired.class);
    if (idle && repaired.isPresent()) {
      return Optional.of(
          Evaluation.neverReplaced(model.task.costs(), repaired.get().failureRate()));
    }
    if (model.criterion.longRun()
        && EndlessCycles.areCertain(model.subject, rule, model::infiniteLife)) {
      return Optional.of(Evaluation.endless());
    }
    return idle && model.subject.detection() != Detection.EVIDENT
        ? Optional.of(Evaluation.neverRenewed(model.task.costs()))
        : Optional.empty();
  }

  private SimulationRound search(Effort effort) {
    boolean screen = effort == Effort.SCREEN;
    int replications = replications(model, effort);
    double events =
        Math.max(LEAST_EVENTS, maxEvents * (screen ? SCREEN_SHARE : REFINE_SHARE) / replications);
    long samples =
        screen
            ? samples(
                model,
                Math.max(
                    LEAST_CYCLES / REFINE_REPLICATIONS,
                    Math.min(LEAST_CYCLES, SCREEN_SIZE / (precision * precision))),
                replications)
            : refining;
    return new SimulationRound(model, effort, replications, 0, samples, events, (long) events);
  }

  private Evaluation report(Rule rule, ToDoubleFunction<RatioEstimates> shortfall, Run run) {
    Optional<Evaluation> known = unattended(rule);
    if (known.isPresent()) {
      return known.get();
    }
    long longest = (long) Math.max(LEAST_EVENTS, CYCLE_SHARE * maxEvents / REPORT_REPLICATIONS);
    long done = (long) LEAST_CYCLES / REPORT_REPLICATIONS;
    RatioEstimates sample =
        new RatioEstimates(
            model,
            new SimulationRound(
                    model,
                    Effort.REPORT,
                    REPORT_REPLICATIONS,
                    0,
                    done,
                    CYCLE_SHARE * maxEvents / REPORT_REPLICATIONS,
                    longest)
                .simulate(List.of(rule), run)
                .get(0));
    while (shortfall.applyAsDouble(sample) > 1 && sample.events() < maxEvents) {
      double growth = Math.min(MOST_GROWTH, MARGIN * shortfall.applyAsDouble(sample)) - 1;
      long more = (long) Math.ceil(done * growth);
      double events = Math.min(maxEvents - sample.events(), 2 * growth * sample.events());
      sample =
          sample.plus(
              new SimulationRound(
                      model,
                      Effort.REPORT,
                      REPORT_REPLICATIONS,
                      done,
                      more,
                      events / REPORT_REPLICATIONS,
                      longest)
                  .simulate(List.of(rule), run)
                  .get(0));
      done += more;
    }
    if (sample.outcome() == ReplicationSums.Outcome.TOO_BUSY) {
      throw new Problem(
          "simulator.maxEvents",
          "One "
              + (model.wholeHistories() ? "history" : "cycle")
              + " takes more than "
              + Digits.of(longest)
              + " events, which is too many to simulate within the cap on the work. Visit less"
              + " often"
              + (model.wholeHistories() ? ", shorten the horizon" : "")
              + " or raise the simulator's maxEvents.");
    }
    List<Message> notes =
        new ArrayList<>(
            List.of(
                Message.info(
                    "Simulated "
                        + Digits.of(sample.cycles())
                        + " cycles"
                        + (model.subject.independentCycles()
                            ? "."
                            : ", each carrying on from the last."))));
    if (model.criterion.longRun()) {
      EndlessCycles.leftOut(model.subject, rule, model::infiniteLife).ifPresent(notes::add);
    }
    if (sample.shortfall(precision) > 1) {
      notes.add(
          Message.warning(
              "The simulation stopped at its cap of "
                  + Digits.of(maxEvents)
                  + " events, short of the precision of "
                  + Digits.percent(precision)
                  + ". Raise the simulator's maxEvents for more."));
    }
    return sample.evaluation(notes);
  }

  /** A regression on control variates needs more replications than a mean. */
  private static int replications(SimulationModel model, Effort search) {
    return (search == Effort.SCREEN ? SCREEN_REPLICATIONS : REFINE_REPLICATIONS)
        * (model.controlled ? 2 : 1);
  }

  /** The samples for each replication that make about so many cycles in all. */
  private static long samples(SimulationModel model, double cycles, int replications) {
    double cyclesEach = model.wholeHistories() ? Math.max(1, model.end() / model.timeScale) : 1;
    return (long) Math.max(2, Math.ceil(cycles / cyclesEach / replications));
  }
}
