package org.wearbench.simulators.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wearbench.core.Run;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.work.Pace;

/**
 * A stretch of work on each of several independent lanes. Every sample has random numbers of its
 * own, named by its lane and its place there, so all rules face the same histories and the number
 * of threads does not matter.
 *
 * @param first the place in each lane of the first sample
 * @param samples cycles or whole histories for each lane
 * @param events a lane begins no further sample once a rule has had this many
 * @param longest the number of events at which one sample is cut off
 */
record Round(
    Scene scene,
    Evaluator.Effort effort,
    int lanes,
    long first,
    long samples,
    double events,
    long longest) {
  /** Where cycles depend on each other, at least this many are played unrecorded first. */
  private static final int WARM_UP = 16;

  private static final int WARM_UP_SHARE = 8;

  /** The batches of each rule, one for each lane. */
  List<List<Batch>> play(List<Rule> rules, Run run) {
    List<List<Integer>> families = families(rules, run);
    Pace pace = new Pace("Simulating", families.size() * lanes, run);
    List<List<Batch>> pieces =
        run.parallel(
            families.size() * lanes,
            piece -> {
              Crew[] crews =
                  families.get(piece / lanes).stream()
                      .map(i -> new Crew(rules.get(i), scene.criterion))
                      .toArray(Crew[]::new);
              long seed = RandomStream.derive(run.seed(effort.name()), piece % lanes);
              if (scene.wholeHistories()) {
                histories(crews[0], seed, run);
              } else {
                cycles(crews, seed, run);
              }
              pace.step();
              return Arrays.stream(crews).map(crew -> crew.batch).toList();
            });
    List<List<Batch>> byRule = rules.stream().<List<Batch>>map(rule -> new ArrayList<>()).toList();
    for (int piece = 0; piece < pieces.size(); piece++) {
      List<Integer> family = families.get(piece / lanes);
      for (int i = 0; i < family.size(); i++) {
        byRule.get(family.get(i)).add(pieces.get(piece).get(i));
      }
    }
    return byRule;
  }

  /** Rules that begin with the same visit can share passes. */
  private List<List<Integer>> families(List<Rule> rules, Run run) {
    if (rules.size() == 1) {
      return List.of(List.of(0));
    }
    Unit unit = scene.subject.newUnit();
    boolean apart =
        scene.wholeHistories() || !scene.subject.independentCycles() && unit.surroundings() < 0;
    unit.renew(run.stream("families", 0));
    Map<Double, List<Integer>> families = new LinkedHashMap<>();
    for (int i = 0; i < rules.size(); i++) {
      Crew crew = new Crew(rules.get(i), scene.criterion);
      crew.start(unit.belief());
      families.computeIfAbsent(apart ? i : crew.visit, key -> new ArrayList<>()).add(i);
    }
    return List.copyOf(families.values());
  }

  private void cycles(Crew[] crews, long seed, Run run) {
    Player player = player(crews, run);
    if (!scene.subject.independentCycles()) {
      cycles(
          player, crews, ~seed, Math.max(WARM_UP, samples / WARM_UP_SHARE), events / WARM_UP_SHARE);
      for (Crew crew : crews) {
        crew.batch = new Batch(scene.criterion);
      }
    }
    cycles(player, crews, seed, samples, events);
  }

  private void cycles(Player player, Crew[] crews, long seed, long count, double budget) {
    double end = scene.end();
    boolean busy = true;
    for (long cycle = first; busy && cycle < first + count; cycle++) {
      busy = false;
      for (Crew crew : crews) {
        if (goesOn(crew.batch, budget)) {
          player.enter(crew);
          busy = true;
        }
      }
      player.play(seed, cycle, 0, end);
    }
  }

  private void histories(Crew crew, long seed, Run run) {
    Crew[] crews = {crew};
    Batch batch = crew.batch;
    Player player = player(crews, run);
    double end = scene.end();
    for (long history = first; history < first + samples && goesOn(batch, events); history++) {
      if (!scene.subject.independentCycles()) {
        player = player(crews, run);
      }
      double paid = scene.task.costs().of(batch.valued.per(1));
      long limit = batch.events + longest;
      long own = RandomStream.derive(seed, history);
      double time = 0;
      for (long cycle = 0; time < end && batch.outcome == Batch.Outcome.COSTED; cycle++) {
        player.enter(crew);
        time = player.play(own, cycle, time, end);
        if (batch.events > limit) {
          batch.outcome = Batch.Outcome.TOO_BUSY;
        }
      }
      if (effort == Evaluator.Effort.REPORT) {
        batch.keepTotal(scene.task.costs().of(batch.valued.per(1)) - paid);
      }
    }
  }

  private static boolean goesOn(Batch batch, double budget) {
    return batch.outcome == Batch.Outcome.COSTED && batch.unfinished == 0 && batch.events < budget;
  }

  private Player player(Crew[] crews, Run run) {
    return new Player(
        scene, crews, effort == Evaluator.Effort.REPORT || scene.datesMatter(), longest, run);
  }
}
