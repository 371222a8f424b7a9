package org.wearbench.simulators.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.wearbench.core.Run;
import org.wearbench.core.policy.History;
import org.wearbench.core.policy.History.What;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.subject.Unit;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.states.ObservedStates;

/** Records one simulated history, with enough points of the path to draw it. */
final class HistoryRecorder {
  private static final int CYCLES = 4;
  private static final int POINTS = 400;
  private static final int MOST_EVENTS = 4 * POINTS;

  /** No history is drawn for more than this many lives. */
  private static final int LIVES = 8;

  private final double threshold;
  private final double stride;
  private final List<History.Event> events = new ArrayList<>();
  private double level;

  private HistoryRecorder(SimulationModel model, double span) {
    threshold = ObservedStates.levelOf(model.subject).map(Wear::threshold).orElse(Double.NaN);
    stride = model.whole(span / POINTS);
  }

  /** A few cycles of a rule, from a new unit. */
  static History follow(SimulationModel model, Rule rule, Run run) {
    double span = span(model, rule, run);
    double end = Math.min(model.criterion.horizon(), Math.max(LIVES * model.timeScale, span));
    return record(model, rule, span, end, run.seed("history"), run);
  }

  /** Several histories of one length. */
  static List<History> follow(
      SimulationModel model, Rule rule, int count, OptionalDouble until, Run run) {
    double span = model.whole(until.orElseGet(() -> span(model, rule, run)));
    return run.parallel(
        count,
        i -> record(model, rule, span, span, RandomStream.derive(run.seed("histories"), i), run));
  }

  private static double span(SimulationModel model, Rule rule, Run run) {
    double longest = Math.min(model.criterion.horizon(), LIVES * model.timeScale);
    // A first run, without the path, shows how much time a few cycles take.
    SimulatedRule pilot = new SimulatedRule(rule, model.criterion);
    CycleSimulator simulator =
        new CycleSimulator(model, new SimulatedRule[] {pilot}, false, MOST_EVENTS, run);
    double span = 0;
    for (int cycle = 0; cycle < CYCLES && span < longest; cycle++) {
      simulator.enter(pilot);
      span = simulator.simulate(run.seed("history"), cycle, span, longest);
    }
    return span > 0 ? model.whole(span) : longest;
  }

  /** Whole cycles until a span is covered, the last of which is cut off at an end. */
  private static History record(
      SimulationModel model, Rule rule, double span, double end, long seed, Run run) {
    HistoryRecorder recorder = new HistoryRecorder(model, span);
    SimulatedRule simulatedRule = new SimulatedRule(rule, model.criterion);
    CycleSimulator simulator =
        new CycleSimulator(model, new SimulatedRule[] {simulatedRule}, true, MOST_EVENTS, run);
    simulator.recordWith(recorder);
    double time = 0;
    for (int cycle = 0; time < span && recorder.events.size() < MOST_EVENTS; cycle++) {
      simulator.enter(simulatedRule);
      time = simulator.simulate(seed, cycle, time, end);
    }
    return new History(recorder.events.subList(0, Math.min(MOST_EVENTS, recorder.events.size())));
  }

  /** The longest move between two points of the path. */
  double stride() {
    return stride;
  }

  void note(What what, double time, double age, Unit unit, boolean failed) {
    if (failed && what != What.FAILURE) {
      events.add(new History.Event(what, time, level));
      return;
    }
    level = unit.trueLevel().orElse(age);
    boolean shock = what == What.FAILURE && unit.repairable() && level < threshold;
    if (what == What.FAILURE && !shock && Double.isFinite(threshold)) {
      // The move that holds the failure has gone on past its date.
      level = Math.min(level, threshold);
    }
    events.add(new History.Event(shock ? What.SHOCK : what, time, level));
  }
}
