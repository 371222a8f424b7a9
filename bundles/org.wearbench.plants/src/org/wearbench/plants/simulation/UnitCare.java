package org.wearbench.plants.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wearbench.core.subject.Detection;
import org.wearbench.plants.layout.PlantOutput;
import org.wearbench.plants.plan.JobTime;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.plan.TaskPlan;
import org.wearbench.support.policy.PendingOrders;

/**
 * Follows each unit's rule: from a failure or a visit, through the jobs that it orders, back to
 * running.
 */
final class UnitCare {
  private static final int REPLACEMENT_TIME = -1;

  private final PlantClock clock;
  private final EventHeap calendar;
  private final UnitTimers timers;
  private final Workshop workshop;
  private final Accounts accounts;
  private final PlantOutput output;
  private final HistoryObserver observer;
  private final boolean halts;
  private final boolean standby;
  private final Consumer<SimulatedUnit> takeAlong = this::takeAlong;
  private final List<StopZone> closing = new ArrayList<>();

  /**
   * The failed units that wait for a visit, each with its calendar time once it has one; kept only
   * if their clocks can stand still.
   */
  final Map<SimulatedUnit, Double> unvisited = new LinkedHashMap<>();

  /** Enters the end of each job in a calendar, as the index of its unit. */
  UnitCare(
      PlantPlan plan,
      PlantClock clock,
      EventHeap calendar,
      UnitTimers timers,
      Workshop workshop,
      Accounts accounts,
      PlantOutput output,
      HistoryObserver observer) {
    this.clock = clock;
    this.calendar = calendar;
    this.timers = timers;
    this.workshop = workshop;
    this.accounts = accounts;
    this.output = output;
    this.observer = observer;
    halts = plan.agesOnlyWhileRunning();
    standby = plan.plant().layout().hasStandby();
  }

  void fail(SimulatedUnit unit) {
    unit.fail();
    unit.task.sums.failures++;
    setUp(unit, false);
    boolean waited =
        unit.job == SimulatedUnit.Job.INSPECTION || unit.job == SimulatedUnit.Job.REPAIR;
    if (waited && unit.task.detection != Detection.HIDDEN) {
      workshop.withdraw(unit);
    }
    if (unit.job != SimulatedUnit.Job.NONE) {
      timers.update(unit);
    } else if (unit.task.detection == Detection.EVIDENT) {
      unit.reportFailure();
      carryOut(unit);
    } else if (waited) {
      replace(unit);
    } else {
      unit.failUnseen();
      if (halts) {
        unvisited.put(unit, Double.POSITIVE_INFINITY);
      }
      observer.enter(unit.index, UnitPhase.UNSEEN, clock.now);
      timers.update(unit);
    }
  }

  /** Takes down a unit that had failed before the history began. */
  void foundFailed(SimulatedUnit unit) {
    unit.fail();
    setUp(unit, false);
  }

  void visit(SimulatedUnit unit) {
    unit.caughtUp = true;
    if (unit.failed) {
      unvisited.remove(unit);
      unit.waitForVisit();
    }
    if (unit.orders.inspecting() && (!unit.failed || unit.task.detection == Detection.HIDDEN)) {
      inspect(unit);
    } else {
      replace(unit);
    }
  }

  /** Takes the next step of a unit's orders. */
  void carryOut(SimulatedUnit unit) {
    PendingOrders orders = unit.orders;
    if (unit.inspectionsOwed > 0) {
      inspect(unit);
    } else if (orders.replacing() || orders.renewing() || unit.takenAlong) {
      replace(unit);
    } else if (orders.repairs() > 0 && unit.task.plan.repairTime().lasts()) {
      raise(unit, SimulatedUnit.Job.REPAIR);
    } else if (orders.repairs() > 0) {
      accounts.payRepairs(unit);
      observer.enter(unit.index, UnitPhase.REPAIR, clock.now);
      repaired(unit);
      jobEnded(unit);
    } else if (unit.failed) {
      throw PendingOrders.failureIgnored();
    } else {
      orders.done();
      observer.enter(unit.index, UnitPhase.RUNNING, clock.now);
      reconsider(unit);
    }
  }

  /** Notes whether the next stop would take a unit along, and sets its timer. */
  void reconsider(SimulatedUnit unit) {
    unit.zone.setCandidate(
        unit,
        (unit.old || unit.worn) && unit.job != SimulatedUnit.Job.REPLACEMENT && !unit.takenAlong);
    timers.update(unit);
  }

  private void inspect(SimulatedUnit unit) {
    if (unit.task.plan.inspectionTime().lasts()) {
      raise(unit, SimulatedUnit.Job.INSPECTION);
    } else {
      accounts.payInspection(unit);
      observer.enter(unit.index, UnitPhase.INSPECTION, clock.now);
      inspected(unit);
    }
  }

  private void inspected(SimulatedUnit unit) {
    if (unit.inspectionsOwed > 0) {
      unit.inspectionsOwed--;
    } else if (unit.failed) {
      unit.orders.replaceNow();
    } else {
      unit.read(unit.ownTime(clock.ageing));
    }
    carryOut(unit);
  }

  private void repaired(SimulatedUnit unit) {
    if (unit.failed && !unit.orders.repairing()) {
      // A hidden failure came while the repair of its wear waited.
      if (unit.task.detection == Detection.EVIDENT) {
        throw PendingOrders.failureIgnored();
      }
      unit.orders.done();
      replace(unit);
    } else {
      unit.repair();
      setUp(unit, true);
      carryOut(unit);
    }
  }

  private void replace(SimulatedUnit unit) {
    unit.zone.setCandidate(unit, false);
    raise(unit, SimulatedUnit.Job.REPLACEMENT);
  }

  private void raise(SimulatedUnit unit, SimulatedUnit.Job job) {
    workshop.raise(unit, job);
    timers.update(unit);
  }

  private void takeAlong(SimulatedUnit unit) {
    if (unit.job == SimulatedUnit.Job.NONE) {
      if (unit.failed) {
        unvisited.remove(unit);
      }
      raise(unit, SimulatedUnit.Job.REPLACEMENT);
    } else {
      unit.takenAlong = true;
    }
  }

  /** Begins a job that has its spare and its member of the crew. */
  void begin(SimulatedUnit unit) {
    TaskPlan plan = unit.task.plan;
    unit.beginWork(unit.ownTime(clock.ageing));
    double duration;
    if (unit.job == SimulatedUnit.Job.REPLACEMENT) {
      accounts.payReplacement(unit);
      observer.enter(
          unit.index, unit.failed ? UnitPhase.CORRECTIVE : UnitPhase.PREVENTIVE, clock.now);
      JobTime time = unit.failed ? plan.correctiveTime() : plan.preventiveTime();
      duration = Workshop.draw(time, unit, REPLACEMENT_TIME);
      accounts.noteWork(time, duration);
      joinStop(unit.zone);
    } else if (unit.job == SimulatedUnit.Job.INSPECTION) {
      accounts.payInspection(unit);
      observer.enter(unit.index, UnitPhase.INSPECTION, clock.now);
      duration = Workshop.draw(plan.inspectionTime(), unit, 0);
    } else {
      accounts.payRepairs(unit);
      observer.enter(unit.index, UnitPhase.REPAIR, clock.now);
      duration = Workshop.draw(plan.repairTime(), unit, 0);
    }
    unit.task.sums.work += duration;
    unit.task.crew.busyUntil(clock.now + duration);
    if (duration > 0 || standby) {
      setUp(unit, false);
    }
    if (duration > 0) {
      calendar.add(clock.now + duration, unit.index);
      timers.update(unit);
    } else {
      end(unit);
    }
  }

  private void joinStop(StopZone zone) {
    zone.replacing++;
    if (!zone.open) {
      zone.open = true;
      accounts.payStop();
      zone.takeCandidates(takeAlong);
    }
  }

  void end(SimulatedUnit unit) {
    SimulatedUnit.Job job = unit.job;
    double time = unit.ownTime(clock.ageing);
    unit.endWork(time);
    workshop.finish(unit);
    if (job == SimulatedUnit.Job.REPLACEMENT) {
      if (--unit.zone.replacing == 0) {
        closing.add(unit.zone);
      }
      unit.renew(time);
      setUp(unit, true);
      carryOut(unit);
      accounts.noteLife(unit);
    } else if (unit.failing()) {
      // Its pace fell during its wait, so it was run ahead too far to be read as working.
      fail(unit);
    } else if (job == SimulatedUnit.Job.INSPECTION) {
      setUp(unit, !unit.failed);
      inspected(unit);
    } else {
      repaired(unit);
    }
    jobEnded(unit);
  }

  /** Closes the stops in which nothing more has begun, once all else of a date is done. */
  void closeStops() {
    while (!closing.isEmpty()) {
      StopZone zone = closing.remove(closing.size() - 1);
      zone.open = zone.replacing > 0;
    }
  }

  private void jobEnded(SimulatedUnit unit) {
    if (standby) {
      output.jobEnded(unit.index);
      noteOutput();
    }
  }

  private void setUp(SimulatedUnit unit, boolean up) {
    if (unit.up != up) {
      unit.up = up;
      if (unit.task.prices.downtime() > 0) {
        unit.task.down.set(unit.task.down.level() + (up ? -1 : 1), clock.worth);
      }
      observer.switched(unit.index, up, clock.now);
      output.set(unit.index, up);
      accounts.noteUnit(up);
      noteOutput();
    }
  }

  private void noteOutput() {
    accounts.noteOutput(output);
    clock.halted = halts && !output.works();
  }
}
