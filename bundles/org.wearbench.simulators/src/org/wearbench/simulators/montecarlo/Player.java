package org.wearbench.simulators.montecarlo;

import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.policy.History.What;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.RandomStream;

/**
 * Plays cycles from event to event, allocating nothing. Several rules share one unit for as long as
 * their orders agree, so one pass serves all the limits that go with an interval. A rule that parts
 * from the others is played again from the same random numbers, and so fares exactly as it would
 * alone.
 */
final class Player {
  /** A sum of dates that falls this close to the end of the horizon is at its end. */
  private static final double ROUNDING = 1e-12;

  /** A cycle may be cut off, and stand for the long run, once it has lasted this many lives. */
  private static final double SETTLED = 20;

  private static final int CHECK_EVERY = 256;

  private final Scene scene;
  private final Unit unit;
  private final Run run;
  private final Detection detection;
  private final double discountRate;
  private final boolean dated;
  private final long longestCycle;
  private final RandomStream random = new RandomStream(0);
  private final Ledger plain = new Ledger();
  private final Ledger valued = new Ledger();
  private final Crew[] live;
  private final Crew[] waiting;
  private int liveCount;
  private int waitingCount;
  private @Nullable Recorder recorder;

  /** The time at which the cycle began, and the date within it at which it is cut off. */
  private double origin;

  private double end;
  private double now;
  private double installed;
  private boolean failed;
  private long events;
  private int unchecked;

  /**
   * A player for some crews.
   *
   * @param dated whether to date failures that wait for a visit
   * @param longestCycle the number of events at which a cycle is cut off
   */
  Player(Scene scene, Crew[] crews, boolean dated, long longestCycle, Run run) {
    this.scene = scene;
    this.dated = dated;
    this.longestCycle = longestCycle;
    this.run = run;
    unit = scene.subject.newUnit();
    detection = scene.subject.detection();
    discountRate = scene.criterion.discountRate();
    live = crews.clone();
    waiting = crews.clone();
    for (Crew crew : crews) {
      crew.surroundings = scene.subject.independentCycles() ? -1 : unit.surroundings();
    }
  }

  void recordWith(Recorder listener) {
    recorder = listener;
  }

  /** Enters a crew for the next cycle. */
  void enter(Crew crew) {
    waiting[waitingCount++] = crew;
  }

  /**
   * Plays one cycle of each crew entered, on the random numbers that a seed and an index name.
   *
   * @return the time at which the last of them ended
   */
  double play(long seed, long index, double from, double until) {
    origin = from;
    end = until - from;
    while (waitingCount > 0) {
      int surroundings = waiting[0].surroundings;
      int entered = waitingCount;
      waitingCount = 0;
      for (int i = 0; i < entered; i++) {
        Crew crew = waiting[i];
        if (crew.surroundings == surroundings) {
          live[liveCount++] = crew;
        } else {
          enter(crew);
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
    unit.renew(random);
    note(What.PATH);
    Belief belief = unit.belief();
    for (int i = 0; i < liveCount; i++) {
      live[i].start(belief);
    }
    carryOut();
    while (liveCount > 0 && withinLimits()) {
      Crew lead = live[0];
      double stop = lead.visit < lastDate ? Math.max(now, lead.visit) : end;
      double to = nextDate(stop);
      if (unit.runTo(to - installed, random)) {
        fail(to, stop, lastDate);
      } else {
        now = to;
        note(What.PATH);
        if (to >= lastDate) {
          cutOff();
        } else if (to == stop) {
          visit(lead.inspecting);
        }
      }
    }
  }

  /** With no visit in sight, the unit is run for ever longer stretches. */
  private double nextDate(double stop) {
    Recorder listener = recorder;
    if (listener != null) {
      return Math.min(stop, now + listener.stride());
    }
    return stop == Double.POSITIVE_INFINITY
        ? now + Math.max(scene.timeScale, now - installed)
        : stop;
  }

  private boolean withinLimits() {
    if (++unchecked == CHECK_EVERY) {
      unchecked = 0;
      run.checkCancelled();
    }
    if (now > scene.patience()
        && end == Double.POSITIVE_INFINITY
        && (live[0].inspecting || live[0].visit == Double.POSITIVE_INFINITY)
        && (now > Double.MAX_VALUE / 4 || scene.infiniteLife())) {
      giveUp(Batch.Outcome.ENDLESS);
    } else if (++events > longestCycle) {
      if (now < SETTLED * scene.timeScale || scene.wholeHistories()) {
        giveUp(Batch.Outcome.TOO_BUSY);
      }
      while (liveCount > 0) {
        close(live[--liveCount]).unfinished++;
      }
    } else if (Double.isNaN(live[0].visit)) {
      throw new ArithmeticException("the date of a visit came out as not a number");
    }
    return liveCount > 0;
  }

  private void visit(boolean inspecting) {
    if (inspecting) {
      payInspection();
      Belief belief = unit.inspect(random);
      for (int i = 0; i < liveCount; i++) {
        live[i].inspected(belief);
      }
    } else {
      for (int i = 0; i < liveCount; i++) {
        live[i].replaceNow();
      }
    }
    carryOut();
  }

  private void fail(double reached, double stop, double lastDate) {
    boolean evident = detection == Detection.EVIDENT;
    now = evident || dated ? Math.min(reached, installed + unit.failureAge(random)) : reached;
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
        live[i].rule.failed(belief, repairable, live[i]);
      }
      carryOut();
      return;
    }
    if (stop == Double.POSITIVE_INFINITY) {
      giveUp(Batch.Outcome.NEVER_RENEWED);
      return;
    }
    plain.downtime += stop - now;
    if (discountRate > 0) {
      valued.downtime += scene.criterion.worth(origin + now, origin + stop);
    }
    now = stop;
    if (stop >= lastDate) {
      cutOff();
      return;
    }
    unit.waitUntil(stop - installed, random);
    if (live[0].inspecting && detection == Detection.HIDDEN) {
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
    if (liveCount == 1 && !live[0].acting && !failed) {
      return;
    }
    int asked = liveCount;
    liveCount = 0;
    for (int i = 0; i < asked; i++) {
      Crew crew = live[i];
      if (crew.replacing) {
        Batch batch = close(crew);
        charge(crew, batch.plain, batch.valued);
        note(failed ? What.CORRECTIVE : What.PREVENTIVE);
      } else if (liveCount == 0 || crew.agrees(live[0])) {
        live[liveCount++] = crew;
      } else {
        enter(crew);
      }
    }
    if (liveCount > 0 && (live[0].acting || failed)) {
      act(live[0]);
    }
  }

  private void act(Crew orders) {
    charge(orders, plain, valued);
    if (orders.renewing) {
      note(What.CORRECTIVE);
      installed = now;
      unit.renew(random);
    } else if (orders.repairing) {
      unit.repair(random);
      note(What.REPAIR);
    } else if (failed) {
      throw new Problem(
          "The policy neither repairs nor replaces a unit whose failure is evident. Choose another policy.");
    }
    failed = false;
    if (orders.reductions > 0) {
      note(What.REPAIR);
      unit.reduce(orders.retained);
    }
    note(What.PATH);
    for (int i = 0; i < liveCount; i++) {
      live[i].done();
    }
  }

  private void charge(Crew orders, Ledger counted, Ledger discounted) {
    counted.charge(orders, failed, 1);
    if (discountRate > 0) {
      discounted.charge(orders, failed, weight());
    }
  }

  private void cutOff() {
    now = end;
    while (liveCount > 0) {
      Batch batch = close(live[--liveCount]);
      batch.cut++;
      batch.cutFailed += failed ? 1 : 0;
    }
  }

  private void giveUp(Batch.Outcome outcome) {
    while (liveCount > 0) {
      live[--liveCount].batch.outcome = outcome;
    }
  }

  /** Enters the cycle so far in a crew's batch. */
  private Batch close(Crew crew) {
    Batch batch = crew.batch;
    plain.length = now;
    batch.plain.add(plain);
    if (discountRate > 0) {
      valued.length = scene.criterion.worth(origin, origin + now);
      batch.valued.add(valued);
    }
    batch.cycles++;
    batch.events += Math.max(1, events);
    if (crew.surroundings >= 0 && crew.surroundings != unit.surroundings()) {
      crew.surroundings = unit.surroundings();
      batch.switches++;
    }
    return batch;
  }

  private double weight() {
    return Math.exp(-discountRate * (origin + now));
  }

  private void note(What what) {
    Recorder listener = recorder;
    if (listener != null) {
      listener.note(what, origin + now, now - installed, unit, failed);
    }
  }
}
