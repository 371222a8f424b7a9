package org.wearbench.simulators.montecarlo;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.Run;
import org.wearbench.core.policy.History.What;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.law.ControlVariates;

/**
 * Simulates renewal cycles from event to event, allocating nothing. Several rules share one unit
 * for as long as their orders agree, so one pass serves all the limits that go with an interval. A
 * rule that parts from the others is simulated again from the same random numbers, and so fares
 * exactly as it would alone.
 */
final class CycleSimulator {
  /** A sum of dates that falls this close to the end of the horizon is at its end. */
  private static final double ROUNDING = 1e-12;

  /** A cycle may be cut off, and stand for the long run, once it has lasted this many lives. */
  private static final double SETTLED = 20;

  private static final int CHECK_EVERY = 256;

  private final SimulationModel model;
  private final Unit unit;
  private final Optional<ControlVariates> controls;
  private final Run run;
  private final Detection detection;
  private final double discountRate;
  private final boolean dated;
  private final long longestCycle;
  private final RandomStream random = new RandomStream(0);
  private final CycleSums plain = new CycleSums();
  private final CycleSums valued = new CycleSums();
  private final SimulatedRule[] live;
  private final SimulatedRule[] waiting;
  private int liveCount;
  private int waitingCount;
  private @Nullable HistoryRecorder recorder;

  /** The time at which the cycle began, and the date within it at which it is cut off. */
  private double origin;

  private double end;
  private double now;
  private double installed;
  private boolean failed;
  private long events;
  private int unchecked;

  /**
   * A simulator for some rules.
   *
   * @param dated whether to date failures that wait for a visit
   * @param longestCycle the number of events at which a cycle is cut off
   */
  CycleSimulator(
      SimulationModel model,
      SimulatedRule[] simulatedRules,
      boolean dated,
      long longestCycle,
      Run run) {
    this.model = model;
    this.dated = dated;
    this.longestCycle = longestCycle;
    this.run = run;
    unit = model.newUnit();
    controls = unit.as(ControlVariates.class);
    detection = model.subject.detection();
    discountRate = model.criterion.discountRate();
    live = simulatedRules.clone();
    waiting = simulatedRules.clone();
    for (SimulatedRule simulatedRule : simulatedRules) {
      simulatedRule.surroundings = model.subject.independentCycles() ? -1 : unit.surroundings();
    }
  }

  void recordWith(HistoryRecorder listener) {
    recorder = listener;
  }

  /** Enters a rule for the next cycle. */
  void enter(SimulatedRule simulatedRule) {
    waiting[waitingCount++] = simulatedRule;
  }

  /**
   * Simulates one cycle of each rule entered, on the random numbers that a seed and an index name.
   *
   * @return the time at which the last of them ended
   */
  double simulate(long seed, long index, double from, double until) {
    origin = from;
    end = until - from;
    while (waitingCount > 0) {
      int surroundings = waiting[0].surroundings;
      int entered = waitingCount;
      waitingCount = 0;
      for (int i = 0; i < entered; i++) {
        SimulatedRule simulatedRule = waiting[i];
        if (simulatedRule.surroundings == surroundings) {
          live[liveCount++] = simulatedRule;
        } else {
          enter(simulatedRule);
        }
      }
      if (surroundings >= 0) {
        unit.resume(surroundings);
      }
      random.restart(seed, index);
      pass(Double.isFinite(until) ? end - ROUNDING * until : end);
    }
    return now >= end ? until : from + now;
  }

  private void pass(double lastDate) {
    now = 0;
    installed = 0;
    failed = false;
    events = 0;
    plain.clear();
    valued.clear();
    controls.ifPresent(ControlVariates::clear);
    unit.renew(random);
    note(What.PATH);
    Belief belief = unit.belief();
    for (int i = 0; i < liveCount; i++) {
      live[i].start(belief);
    }
    carryOut();
    while (liveCount > 0 && withinLimits()) {
      SimulatedRule lead = live[0];
      double stop = nextStop(lastDate);
      double to = nextDate(stop);
      unit.watch(lead.watched());
      if (to < lastDate && to == (lead.inspections() + 1.0) * lead.interval && routine()) {
        inspectUntilNeeded(to, lastDate);
      } else if (!unit.runTo(to - installed, random)) {
        now = to;
        note(What.PATH);
        if (to >= lastDate) {
          cutOff();
        } else if (to == stop) {
          visit(lead.inspecting());
        }
      } else if (lead.watching() && unit.alarmed()) {
        alarm(to, lastDate);
      } else {
        fail(to, lastDate);
      }
    }
  }

  /** Whether nothing is to come but inspections at equal intervals, which nobody records. */
  private boolean routine() {
    return live[0].inspecting() && !live[0].watching() && recorder == null;
  }

  /**
   * Makes periodic inspections from a date on, without consulting the rules until the level reaches
   * the lowest of their limits. The history is the same as if they had been asked each time.
   */
  private void inspectUntilNeeded(double first, double lastDate) {
    double interval = live[0].interval;
    double limit = Double.POSITIVE_INFINITY;
    for (int i = 0; i < liveCount; i++) {
      limit = live[i].lowestLimit < limit ? live[i].lowestLimit : limit;
    }
    long most = Math.min(CHECK_EVERY, longestCycle - events);
    double number = live[0].inspections() + 1.0;
    double date = first;
    for (int passed = 0; ; passed++) {
      if (unit.runTo(date - installed, random)) {
        skip(passed, date);
        fail(date, lastDate);
        return;
      }
      now = date;
      payInspection();
      Belief belief = unit.inspect(random);
      double next = ++number * interval;
      if (!(belief.level() < limit && next < lastDate && passed < most)) {
        skip(passed, date);
        consult(belief);
        return;
      }
      date = next;
    }
  }

  /** Tells the rules of inspections that they were not asked about, and of the date of the next. */
  private void skip(int passed, double date) {
    events += passed;
    unchecked += passed;
    for (int i = 0; i < liveCount; i++) {
      live[i].skipInspections(passed);
      live[i].inspectAt(date);
    }
  }

  private double nextStop(double lastDate) {
    return live[0].visit() < lastDate ? Math.max(now, live[0].visit()) : end;
  }

  /** With no visit in sight, the unit is run for ever longer stretches. */
  private double nextDate(double stop) {
    HistoryRecorder listener = recorder;
    if (listener != null) {
      return Math.min(stop, now + listener.stride());
    }
    return stop == Double.POSITIVE_INFINITY
        ? now + Math.max(model.timeScale, now - installed)
        : stop;
  }

  private boolean withinLimits() {
    if (++unchecked >= CHECK_EVERY) {
      unchecked = 0;
      run.checkCancelled();
    }
    if (now > model.patience()
        && end == Double.POSITIVE_INFINITY
        && (live[0].inspecting() || live[0].visit() == Double.POSITIVE_INFINITY)
        && (now > Double.MAX_VALUE / 4 || model.infiniteLife())) {
      giveUp(ReplicationSums.Outcome.ENDLESS);
    } else if (++events > longestCycle) {
      if (now < SETTLED * model.timeScale || model.wholeHistories()) {
        giveUp(ReplicationSums.Outcome.TOO_BUSY);
      }
      while (liveCount > 0) {
        close(live[--liveCount]).unfinished++;
      }
    } else if (Double.isNaN(live[0].visit())) {
      throw new ArithmeticException("the date of a visit came out as not a number");
    }
    return liveCount > 0;
  }

  private void visit(boolean inspecting) {
    if (inspecting) {
      payInspection();
      consult(unit.inspect(random));
      return;
    }
    for (int i = 0; i < liveCount; i++) {
      live[i].replaceNow();
    }
    carryOut();
  }

  private void consult(Belief belief) {
    for (int i = 0; i < liveCount; i++) {
      live[i].inspected(belief);
    }
    carryOut();
  }

  private void alarm(double reached, double lastDate) {
    now = Math.min(reached, installed + unit.failureAge(random));
    if (now >= lastDate) {
      cutOff();
      return;
    }
    note(What.ALARM);
    for (int i = 0; i < liveCount; i++) {
      live[i].alarmed(now);
    }
    carryOut();
  }

  private void fail(double reached, double lastDate) {
    boolean evident = detection == Detection.EVIDENT;
    now =
        evident || dated || live[0].watching()
            ? Math.min(reached, installed + unit.failureAge(random))
            : reached;
    if (now >= lastDate) {
      cutOff();
      return;
    }
    failed = true;
    note(What.FAILURE);
    if (evident) {
      Belief belief = unit.belief();
      boolean repairable = unit.repairable();
      for (int i = 0; i < liveCount; i++) {
        live[i].failed(belief, repairable);
      }
      carryOut();
      return;
    }
    for (int i = 0; i < liveCount; i++) {
      live[i].failedUnseen(now);
    }
    double stop = nextStop(lastDate);
    if (stop == Double.POSITIVE_INFINITY) {
      giveUp(ReplicationSums.Outcome.NEVER_RENEWED);
      return;
    }
    plain.downtime += stop - now;
    if (discountRate > 0) {
      valued.downtime += model.criterion.worth(origin + now, origin + stop);
    }
    now = stop;
    if (stop >= lastDate) {
      cutOff();
      return;
    }
    unit.waitUntil(stop - installed, random);
    if (live[0].inspecting() && detection == Detection.HIDDEN) {
      payInspection();
    }
    visit(false);
  }

  private void payInspection() {
    plain.inspections++;
    if (discountRate > 0) {
      valued.inspections += weight();
    }
    note(What.INSPECTION);
  }

  /**
   * Ends the cycles of those who replace, sets aside those who part from the first, and acts for
   * the rest.
   */
  private void carryOut() {
    if (liveCount == 1 && !live[0].acting() && !failed) {
      return;
    }
    int asked = liveCount;
    liveCount = 0;
    for (int i = 0; i < asked; i++) {
      SimulatedRule simulatedRule = live[i];
      if (simulatedRule.replacing()) {
        ReplicationSums sums = close(simulatedRule);
        charge(simulatedRule, sums.plain, sums.valued);
        note(failed ? What.CORRECTIVE : What.PREVENTIVE);
      } else if (liveCount == 0 || simulatedRule.agrees(live[0])) {
        live[liveCount++] = simulatedRule;
      } else {
        enter(simulatedRule);
      }
    }
    if (liveCount > 0 && (live[0].acting() || failed)) {
      act(live[0]);
    }
  }

  private void act(SimulatedRule orders) {
    charge(orders, plain, valued);
    if (orders.renewing()) {
      note(What.CORRECTIVE);
      installed = now;
      unit.renew(random);
    } else if (orders.repairing()) {
      unit.repair(random);
      note(What.REPAIR);
    } else if (failed) {
      throw SimulatedRule.failureIgnored();
    }
    failed = false;
    if (orders.reductions() > 0) {
      note(What.REPAIR);
      unit.reduce(orders.retained());
    }
    note(What.PATH);
    for (int i = 0; i < liveCount; i++) {
      live[i].done();
    }
  }

  private void charge(SimulatedRule orders, CycleSums counted, CycleSums discounted) {
    counted.charge(orders, failed, 1);
    if (discountRate > 0) {
      discounted.charge(orders, failed, weight());
    }
  }

  private void cutOff() {
    now = end;
    while (liveCount > 0) {
      ReplicationSums sums = close(live[--liveCount]);
      sums.cut++;
      sums.cutFailed += failed ? 1 : 0;
    }
  }

  private void giveUp(ReplicationSums.Outcome outcome) {
    while (liveCount > 0) {
      live[--liveCount].sums.outcome = outcome;
    }
  }

  /** Enters the cycle so far in a rule's replication. */
  private ReplicationSums close(SimulatedRule simulatedRule) {
    ReplicationSums sums = simulatedRule.sums;
    plain.length = now;
    sums.plain.add(plain);
    if (discountRate > 0) {
      valued.length = model.criterion.worth(origin, origin + now);
      sums.valued.add(valued);
    }
    if (controls.isPresent()) {
      sums.controls.add(controls.get().sums());
    }
    sums.cycles++;
    sums.events += Math.max(1, events);
    if (simulatedRule.surroundings >= 0 && simulatedRule.surroundings != unit.surroundings()) {
      simulatedRule.surroundings = unit.surroundings();
      sums.switches++;
    }
    return sums;
  }

  private double weight() {
    return Math.exp(-discountRate * (origin + now));
  }

  private void note(What what) {
    HistoryRecorder listener = recorder;
    if (listener != null) {
      listener.note(what, origin + now, now - installed, unit, failed);
    }
  }
}
