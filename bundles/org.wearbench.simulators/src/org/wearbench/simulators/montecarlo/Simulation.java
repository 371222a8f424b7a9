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

/**
 * Decides how much to simulate. A search gives every decision the same samples; a report goes on,
 * with others, until it reaches its precision or its cap.
 *
 * @param refining the samples of each lane at {@link Effort#REFINE}
 */
record Simulation(Scene scene, double precision, double maxEvents, long refining)
    implements Evaluator {
  private static final int SCREEN_LANES = 8;
  private static final int REFINE_LANES = 16;
  private static final int REPORT_LANES = 128;

  /** The fewest cycles from which a standard error is trusted. */
  private static final double LEAST_CYCLES = 4096;

  /** At the default precision, screening takes 1,000 cycles for each decision. */
  private static final double SCREEN_SIZE = 0.025;

  /** Common random numbers make differences far more precise than the costs themselves. */
  private static final double REFINE_SLACK = 1.5;

  /** A constrained share is known to this many times the precision: by default 5 % of its limit. */
  private static final double LIMIT_SLACK = 10;

  /** The shares of the cap on work that one decision may take in a search. */
  private static final double SCREEN_SHARE = 1.0 / 2048;

  private static final double REFINE_SHARE = 1.0 / 64;

  /** The share that a check of another method may take. */
  private static final double CHECK_SHARE = 1.0 / 64;

  /** A report cuts off a cycle that alone takes this part of its lane's share of the work. */
  private static final double CYCLE_SHARE = 1.0 / 8;

  /** No sample is cut off before this many events, however low the cap. */
  private static final long LEAST_EVENTS = 10_000;

  /** A further round aims a little beyond the precision, and grows the work by at most so much. */
  private static final double MARGIN = 1.1;

  private static final double MOST_GROWTH = 64;

  Simulation(Scene scene, double precision, double maxEvents) {
    this(scene, precision, maxEvents, samples(scene, LEAST_CYCLES, REFINE_LANES));
  }

  @Override
  public Evaluation evaluate(Values decision, Effort effort, Run run) {
    return evaluateAll(List.of(decision), effort, run).get(0);
  }

  @Override
  public List<Evaluation> evaluateAll(List<Values> decisions, Effort effort, Run run) {
    List<Rule> rules = decisions.stream().map(scene.task.policy()::rule).toList();
    if (effort == Effort.REPORT) {
      return rules.stream()
          .map(
              rule ->
                  report(
                      rule,
                      sample ->
                          Math.max(
                              sample.shortfall(precision),
                              sample.constraintShortfall(LIMIT_SLACK * precision, false)),
                      run))
          .toList();
    }
    List<Optional<Evaluation>> known = rules.stream().map(rule -> unattended(rule)).toList();
    Iterator<List<Batch>> played =
        search(effort)
            .play(
                IntStream.range(0, rules.size())
                    .filter(i -> known.get(i).isEmpty())
                    .mapToObj(rules::get)
                    .toList(),
                run)
            .iterator();
    List<Evaluation> evaluations = new ArrayList<>();
    for (Optional<Evaluation> each : known) {
      evaluations.add(each.orElseGet(() -> new Sample(scene, played.next()).evaluation(List.of())));
    }
    return evaluations;
  }

  @Override
  public Evaluator near(Values decision, Run run) {
    Rule rule = scene.task.policy().rule(decision);
    if (unattended(rule).isPresent()) {
      return this;
    }
    Sample sample = new Sample(scene, search(Effort.REFINE).play(List.of(rule), run).get(0));
    double shortfall =
        Math.max(
            sample.shortfall(REFINE_SLACK * precision),
            sample.constraintShortfall(LIMIT_SLACK * precision, true));
    return new Simulation(
        scene,
        precision,
        maxEvents,
        (long) Math.min(maxEvents, Math.ceil(refining * Math.max(2, shortfall))));
  }

  @Override
  public Evaluation check(Values decision, Run run) {
    return new Simulation(scene, precision, maxEvents * CHECK_SHARE)
        .report(scene.task.policy().rule(decision), sample -> sample.shortfall(precision), run);
  }

  @Override
  public Optional<History> history(Values decision, Run run) {
    return Optional.of(Recorder.follow(scene, scene.task.policy().rule(decision), run));
  }

  /** The long run of a rule that plans no visit, where no simulation would end. */
  private Optional<Evaluation> unattended(Rule rule) {
    boolean idle =
        scene.criterion.longRun()
            && rule.as(ScheduledReplacement.class)
                .map(shape -> Double.isInfinite(shape.date()))
                .orElse(false);
    Optional<Repaired> repaired = scene.subject.as(Repaired.class);
    if (idle && repaired.isPresent()) {
      return Optional.of(
          Evaluation.neverReplaced(scene.task.costs(), repaired.get().failureRate()));
    }
    if (idle && scene.infiniteLife()) {
      return Optional.of(Evaluation.endless());
    }
    return idle && scene.subject.detection() != Detection.EVIDENT
        ? Optional.of(Evaluation.neverRenewed(scene.task.costs()))
        : Optional.empty();
  }

  private Round search(Effort effort) {
    boolean screen = effort == Effort.SCREEN;
    int lanes = screen ? SCREEN_LANES : REFINE_LANES;
    double events =
        Math.max(LEAST_EVENTS, maxEvents * (screen ? SCREEN_SHARE : REFINE_SHARE) / lanes);
    long samples =
        screen
            ? samples(
                scene,
                Math.max(
                    LEAST_CYCLES / REFINE_LANES,
                    Math.min(LEAST_CYCLES, SCREEN_SIZE / (precision * precision))),
                lanes)
            : refining;
    return new Round(scene, effort, lanes, 0, samples, events, (long) events);
  }

  private Evaluation report(Rule rule, ToDoubleFunction<Sample> shortfall, Run run) {
    Optional<Evaluation> known = unattended(rule);
    if (known.isPresent()) {
      return known.get();
    }
    long longest = (long) Math.max(LEAST_EVENTS, CYCLE_SHARE * maxEvents / REPORT_LANES);
    long done = (long) LEAST_CYCLES / REPORT_LANES;
    Sample sample =
        new Sample(
            scene,
            new Round(
                    scene,
                    Effort.REPORT,
                    REPORT_LANES,
                    0,
                    done,
                    CYCLE_SHARE * maxEvents / REPORT_LANES,
                    longest)
                .play(List.of(rule), run)
                .get(0));
    while (shortfall.applyAsDouble(sample) > 1 && sample.events() < maxEvents) {
      double growth = Math.min(MOST_GROWTH, MARGIN * shortfall.applyAsDouble(sample)) - 1;
      long more = (long) Math.ceil(done * growth);
      double events = Math.min(maxEvents - sample.events(), 2 * growth * sample.events());
      sample =
          sample.plus(
              new Round(
                      scene,
                      Effort.REPORT,
                      REPORT_LANES,
                      done,
                      more,
                      events / REPORT_LANES,
                      longest)
                  .play(List.of(rule), run)
                  .get(0));
      done += more;
    }
    if (sample.outcome() == Batch.Outcome.TOO_BUSY) {
      throw new Problem(
          "simulator.maxEvents",
          "One "
              + (scene.wholeHistories() ? "history" : "cycle")
              + " takes more than "
              + Digits.of(longest)
              + " events, which is too many to simulate within the cap on the work. Visit less"
              + " often"
              + (scene.wholeHistories() ? ", shorten the horizon" : "")
              + " or raise the simulator's maxEvents.");
    }
    List<Message> notes =
        new ArrayList<>(
            List.of(
                Message.info(
                    "Simulated "
                        + Digits.of(sample.cycles())
                        + " cycles"
                        + (scene.subject.independentCycles()
                            ? "."
                            : ", each carrying on from the last."))));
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

  /** The samples for each lane that make about so many cycles in all. */
  private static long samples(Scene scene, double cycles, int lanes) {
    double cyclesEach = scene.wholeHistories() ? Math.max(1, scene.end() / scene.timeScale) : 1;
    return (long) Math.max(2, Math.ceil(cycles / cyclesEach / lanes));
  }
}
