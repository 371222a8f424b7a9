package org.wearbench.simulators.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.work.ProgressReporter;

/**
 * A stretch of work on each of several independent replications. Every sample has random numbers of
 * its own, named by its replication and its place there, so all rules face the same histories and
 * the number of threads does not matter.
 *
 * @param first the place in each replication of the first sample
 * @param samples cycles or whole histories for each replication
 * @param events a replication begins no further sample once a rule has had this many
 * @param longest the number of events at which one sample is cut off
 */
record SimulationRound(
    SimulationModel model,
    Evaluator.Effort effort,
    int replications,
    long first,
    long samples,
    double events,
    long longest) {
  /** Where cycles depend on each other, at least this many are simulated unrecorded first. */
  private static final int WARM_UP = 16;

  private static final int WARM_UP_SHARE = 8;

  /** The replications of each rule, one for each replication. */
  List<List<ReplicationSums>> simulate(List<Rule> rules, Run run) {
    List<List<Integer>> families = families(rules, run);
    ProgressReporter pace = new ProgressReporter("Simulating", families.size() * replications, run);
    List<List<ReplicationSums>> pieces =
        run.parallel(
            families.size() * replications,
            piece -> {
              SimulatedRule[] simulatedRules =
                  families.get(piece / replications).stream()
                      .map(i -> new SimulatedRule(rules.get(i), model.criterion))
                      .toArray(SimulatedRule[]::new);
              long seed = RandomStream.derive(run.seed(effort.name()), piece % replications);
              if (model.wholeHistories()) {
                histories(simulatedRules[0], seed, run);
              } else {
                cycles(simulatedRules, seed, run);
              }
              pace.step();
              return Arrays.stream(simulatedRules)
                  .map(simulatedRule -> simulatedRule.sums)
                  .toList();
            });
    List<List<ReplicationSums>> byRule =
        rules.stream().<List<ReplicationSums>>map(rule -> new ArrayList<>()).toList();
    for (int piece = 0; piece < pieces.size(); piece++) {
      List<Integer> family = families.get(piece / replications);
      for (int i = 0; i < family.size(); i++) {
        byRule.get(family.get(i)).add(pieces.get(piece).get(i));
      }
    }
    return byRule;
  }

  /** Rules can share passes if they begin with the same visit, in any of the surroundings. */
  private List<List<Integer>> families(List<Rule> rules, Run run) {
    Unit unit = model.subject.newUnit();
    boolean carried = !model.subject.independentCycles();
    int[] family = IntStream.range(0, rules.size()).toArray();
    if (rules.size() > 1 && !model.wholeHistories() && !(carried && unit.surroundings() < 0)) {
      int states =
          carried ? model.subject.as(Environment.class).map(Environment::states).orElse(1) : 1;
      for (int state = 0; state < states; state++) {
        if (states > 1) {
          unit.resume(state);
        }
        unit.renew(run.stream("families", 0));
        joinByFirstVisit(rules, unit.belief(), family);
      }
    }
    return List.copyOf(
        IntStream.range(0, rules.size())
            .boxed()
            .collect(Collectors.groupingBy(i -> family[i], TreeMap::new, Collectors.toList()))
            .values());
  }

  /** Joins the numbered families of those rules that plan the same first visit for a new unit. */
  private void joinByFirstVisit(List<Rule> rules, Belief belief, int[] family) {
    Map<Double, Integer> firsts = new HashMap<>();
    for (int i = 0; i < rules.size(); i++) {
      SimulatedRule simulatedRule = new SimulatedRule(rules.get(i), model.criterion);
      simulatedRule.start(belief);
      int own = family[i];
      int joined = family[firsts.merge(simulatedRule.visit(), i, Math::min)];
      Arrays.setAll(family, other -> family[other] == own ? joined : family[other]);
    }
  }

  private void cycles(SimulatedRule[] simulatedRules, long seed, Run run) {
    CycleSimulator simulator = simulator(simulatedRules, run);
    if (!model.subject.independentCycles()) {
      cycles(
          simulator,
          simulatedRules,
          ~seed,
          Math.max(WARM_UP, samples / WARM_UP_SHARE),
          events / WARM_UP_SHARE);
      for (SimulatedRule simulatedRule : simulatedRules) {
        simulatedRule.sums = new ReplicationSums(model.criterion);
      }
    }
    cycles(simulator, simulatedRules, seed, samples, events);
  }

  private void cycles(
      CycleSimulator simulator,
      SimulatedRule[] simulatedRules,
      long seed,
      long count,
      double budget) {
    double end = model.end();
    boolean busy = true;
    for (long cycle = first; busy && cycle < first + count; cycle++) {
      busy = false;
      for (SimulatedRule simulatedRule : simulatedRules) {
        if (goesOn(simulatedRule.sums, budget)) {
          simulator.enter(simulatedRule);
          busy = true;
        }
      }
      simulator.simulate(seed, cycle, 0, end);
    }
  }

  private void histories(SimulatedRule simulatedRule, long seed, Run run) {
    SimulatedRule[] simulatedRules = {simulatedRule};
    ReplicationSums sums = simulatedRule.sums;
    CycleSimulator simulator = simulator(simulatedRules, run);
    double end = model.end();
    for (long history = first; history < first + samples && goesOn(sums, events); history++) {
      if (!model.subject.independentCycles()) {
        simulator = simulator(simulatedRules, run);
      }
      double paid = model.task.costs().of(sums.valued.per(1));
      long limit = sums.events + longest;
      long own = RandomStream.derive(seed, history);
      double time = 0;
      for (long cycle = 0; time < end && sums.outcome == ReplicationSums.Outcome.COSTED; cycle++) {
        simulator.enter(simulatedRule);
        time = simulator.simulate(own, cycle, time, end);
        if (sums.events > limit) {
          sums.outcome = ReplicationSums.Outcome.TOO_BUSY;
        }
      }
      if (effort == Evaluator.Effort.REPORT) {
        sums.keepTotal(model.task.costs().of(sums.valued.per(1)) - paid);
      }
    }
  }

  private static boolean goesOn(ReplicationSums sums, double budget) {
    return sums.outcome == ReplicationSums.Outcome.COSTED
        && sums.unfinished == 0
        && sums.events < budget;
  }

  private CycleSimulator simulator(SimulatedRule[] simulatedRules, Run run) {
    return new CycleSimulator(
        model,
        simulatedRules,
        effort == Evaluator.Effort.REPORT || model.datesMatter(),
        longest,
        run);
  }
}
