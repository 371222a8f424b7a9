package org.wearbench.plants.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.numerics.RandomStream;
import org.wearbench.plants.layout.PlantLayout;
import org.wearbench.plants.layout.PlantOutput;
import org.wearbench.plants.plan.Plant;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.plan.TaskPlan;

/**
 * One history of a plant, from date to date. At each date, jobs end, spares arrive, units fail and
 * are inspected; only then do jobs begin, and last of all stops close. Not thread-safe.
 */
public final class PlantSimulator {
  /** A date at which each unit has had this many events will never be left. */
  private static final int MOST_AT_A_DATE = 10_000;

  private static final int CHECK_EVERY = 1 << 12;

  private final Run run;
  private final HistoryObserver observer;
  private final PlantClock clock;

  /**
   * What goes by calendar time: deliveries, the ends of jobs, and visits to a plant that stands
   * still.
   */
  private final EventHeap calendar = new EventHeap();

  private final UnitTimers timers;
  private final Workshop workshop;
  private final Accounts accounts;
  private final PlantOutput output;
  private final UnitCare care;
  private final SimulatedUnit[] units;

  /** The groups with a common cause, by the unit whose clock they go by. */
  private final Map<Integer, int[]> commonCauses = new HashMap<>();

  private final RandomStream shared;
  private long events;
  private long nextCheck;

  /** Keeps the compiler from dropping the reads of {@link #prefetch}. */
  long prefetched;

  /** A plant that has yet to be started. Costs are discounted at a rate, which may be 0. */
  public PlantSimulator(
      PlantPlan plan, long seed, double discountRate, HistoryObserver observer, Run run) {

    this.run = run;
    this.observer = observer;
    Plant plant = plan.plant();
    units = new SimulatedUnit[plant.layout().units().size()];
    clock = new PlantClock(discountRate);
    shared = new RandomStream(~seed);
    timers = new UnitTimers(units.length, plan.eventRate(), clock, this::prefetch);
    workshop = new Workshop(plan, clock, calendar, observer);
    accounts = new Accounts(plan, clock, observer);
    output = PlantOutput.of(plant.layout(), plan.demand(), shared, this::paceChanged);
    care = new UnitCare(plan, clock, calendar, timers, workshop, accounts, output, observer);
    StopZone[] zones = new StopZone[plant.zones()];
    Arrays.setAll(zones, zone -> new StopZone());
    RandomStream random = new RandomStream(seed);
    for (int i = 0; i < units.length; i++) {
      units[i] =
          new SimulatedUnit(
              i,
              workshop.tasks.get(plant.taskOf(i)),
              zones[plant.zoneOf(i)],
              random,
              RandomStream.derive(seed, i));
      units[i].setPace(output.pace(i), 0);
    }
    for (PlantLayout.Group group : plant.layout().groups()) {
      if (group.structure().beta() > 0) {
        commonCauses.put(group.members()[0], group.members());
        armCommonCause(units[group.members()[0]]);
      }
    }
    accounts.noteOutput(output);
  }

  /** Starts with full stocks, and with new units but for some that are in service. */
  public PlantSimulator start(List<UnitToday> inService) {
    for (SimulatedUnit unit : units) {
      unit.renew(0);
    }
    inService.forEach(today -> units[today.unit()].resume(today));
    inService.stream()
        .filter(today -> today.belief().failed())
        .forEach(today -> care.foundFailed(units[today.unit()]));
    for (SimulatedUnit unit : units) {
      care.carryOut(unit);
    }
    settle();
    return this;
  }

  /**
   * Starts on the way to the long run. Units whose dates drift apart in the end are put in at
   * random times, since they might take thousands of cycles to do so by themselves.
   */
  public PlantSimulator startStaggered() {
    for (SimulatedUnit unit : units) {
      TaskPlan task = unit.task.plan;
      unit.renew(
          task.driftsFreely()
              ? unit.task.wholeSteps(unit.stream().uniform() * unit.task.cycle)
              : 0);
      care.carryOut(unit);
    }
    settle();
    return this;
  }

  /**
   * Where it is a matter of chance which units are the ones that are down, enters the mean outage
   * for their number in place of the true one. The long-run means stay as they are, and lose most
   * of their noise (conditional Monte Carlo). Call it before the start.
   */
  public PlantSimulator forMeansOnly(PlantPlan plan) {
    if (plan.exchangeable()) {
      accounts.averageOver(plan.plant().layout().outageByCount());
    }
    return this;
  }

  /** The events so far. */
  public long events() {
    return events;
  }

  /** The sums since they were last taken. */
  public PlantSums take() {
    return accounts.take(workshop.tasks, workshop.stocks);
  }

  /**
   * Simulates all that comes before a time.
   *
   * @return false if it stopped short, at a cap on the events so far
   */
  public boolean runTo(double end, double mostEvents) {
    double last = end * (1 - PlantClock.ROUNDING);
    while (true) {
      double timer = timers.first();
      double date = timer < calendar.first() ? timer : calendar.first();
      if (date >= last) {
        advanceTo(end);
        return true;
      }
      if (events >= nextCheck) {
        nextCheck = events + CHECK_EVERY;
        run.checkCancelled();
        if (events > mostEvents) {
          return false;
        }
      }
      advanceTo(date);
      settle();
    }
  }

  private void advanceTo(double time) {
    if (time > clock.now) {
      observer.elapse(time - clock.now, output);
      clock.advanceTo(time);
    }
  }

  /** Does all that belongs to the present date. */
  private void settle() {
    double limit = clock.now * (1 + PlantClock.ROUNDING);
    long most = events + (long) MOST_AT_A_DATE * units.length;
    do {
      while (calendar.first() <= limit) {
        happen(calendar.poll());
        events++;
      }
      while (timers.first() <= limit) {
        alarm(units[timers.owner()]);
        count(most);
      }
      if (calendar.first() > limit) {
        for (SimulatedUnit unit = workshop.next(); unit != null; unit = workshop.next()) {
          care.begin(unit);
          count(most);
        }
        timers.runWaitingUnits();
      }
      if (clock.halted && workshop.openJobs == 0) {
        visitByCalendar();
      }
    } while (calendar.first() <= limit || timers.first() <= limit);
    care.closeStops();
  }

  private void count(long most) {
    if (++events > most) {
      throw new Problem(
          "A task replaces or inspects a unit again and again while no time passes. Change its settings.");
    }
  }

  private void happen(int event) {
    if (event < 0) {
      workshop.deliver(~event);
    } else if (event < units.length) {
      care.end(units[event]);
    } else {
      SimulatedUnit unit = units[event - units.length];
      if (care.unvisited.getOrDefault(unit, Double.POSITIVE_INFINITY)
          <= clock.now * (1 + PlantClock.ROUNDING)) {
        unit.jumpToVisit(clock.ageing);
        care.visit(unit);
      }
    }
  }

  private void alarm(SimulatedUnit unit) {
    SimulatedUnit.Alarm alarm = unit.alarm;
    if (alarm == SimulatedUnit.Alarm.VISIT) {
      care.visit(unit);
    } else if (alarm == SimulatedUnit.Alarm.FAILURE) {
      care.fail(unit);
    } else if (alarm == SimulatedUnit.Alarm.COMMON_CAUSE) {
      strike(unit);
    } else {
      unit.old |= alarm == SimulatedUnit.Alarm.OPPORTUNITY_AGE;
      unit.caughtUp |= alarm == SimulatedUnit.Alarm.END_OF_STRETCH;
      if (alarm == SimulatedUnit.Alarm.END_OF_STRETCH && unit.raiseAlarm()) {
        care.carryOut(unit);
      } else {
        care.reconsider(unit);
      }
    }
  }

  private void strike(SimulatedUnit keeper) {
    armCommonCause(keeper);
    for (int member : Objects.requireNonNull(commonCauses.get(keeper.index))) {
      if (units[member].up) {
        care.fail(units[member]);
      }
    }
    timers.update(keeper);
  }

  private void armCommonCause(SimulatedUnit keeper) {
    keeper.strike = keeper.ownTime(clock.ageing) + keeper.task.plan.commonCause().sample(shared);
  }

  /**
   * A plant that is down with no job in hand would wait for ever on running time, so its visits go
   * by the calendar.
   */
  private void visitByCalendar() {
    for (Map.Entry<SimulatedUnit, Double> visit : care.unvisited.entrySet()) {
      SimulatedUnit unit = visit.getKey();
      double time = clock.now + Math.max(0, unit.untilVisit(clock.ageing));
      if (Double.isFinite(time) && visit.getValue().isInfinite()) {
        visit.setValue(time);
        calendar.add(time, units.length + unit.index);
      }
    }
  }

  /**
   * A large plant outgrows the processor's cache. Units that are read one right after another are
   * fetched side by side, in little more time than one. Each loop is short, so that many reads are
   * under way at once.
   */
  private void prefetch(int[] due, int count) {
    long read = 0;
    for (int i = 0; i < count; i++) {
      read += units[due[i]].prefetch();
    }
    for (int i = 0; i < count; i++) {
      read += output.prefetch(due[i]);
    }
    for (int i = 0; i < count; i++) {
      read += units[due[i]].prefetchParts();
    }
    for (int i = 0; i < count; i++) {
      read += units[due[i]].zone.prefetch();
    }
    prefetched += read;
  }

  private void paceChanged(int index) {
    SimulatedUnit unit = units[index];
    double pace = output.pace(index);
    if (pace != unit.pace()) {
      unit.setPace(pace, clock.ageing);
      timers.retime(unit);
    }
  }
}
