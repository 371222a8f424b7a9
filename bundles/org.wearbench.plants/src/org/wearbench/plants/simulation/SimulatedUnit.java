package org.wearbench.plants.simulation;

import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.policy.PendingOrders;

/**
 * One unit in one history: its true state, its rule's orders and its clock.
 *
 * <p>A {@link Unit} cannot be taken back in time, so it is run ahead only as far as the first
 * moment at which anyone may read it. That also tells whether it fails before then. Its own time
 * runs at its pace; a date counts from the start of its rule's cycle; its age is the date less the
 * time in which it did not wear.
 */
final class SimulatedUnit {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** With no visit in sight, it is run ahead for so many stretches, each as long as all before. */
  private static final int STRETCHES = 3;

  /** While its replacement waits, it is first run ahead for this share of a life. */
  private static final double WAITING_STRETCH = 1.0 / 16;

  /** The work that has been raised for it. */
  enum Job {
    NONE,
    INSPECTION,
    REPAIR,
    REPLACEMENT
  }

  /** What its timer is set for. */
  enum Alarm {
    FAILURE,
    VISIT,
    END_OF_STRETCH,
    OPPORTUNITY_AGE,
    COMMON_CAUSE
  }

  final int index;
  final SimulatedTask task;
  final StopZone zone;
  final PendingOrders orders;

  Job job = Job.NONE;
  Alarm alarm = Alarm.VISIT;

  /** When its job entered its present queue. */
  double queuedAt;

  boolean underWay;
  boolean failed;
  boolean up = true;

  /** Whether it has reached its opportunity age, and whether its level as last seen has. */
  boolean old;

  boolean worn;

  /** Whether a stop came while it had other work, after which it is to be replaced. */
  boolean takenAlong;

  /** Whether it has been run ahead no further than the present. */
  boolean caughtUp;

  /** The inspections that its rule has ordered and that are still to be made. */
  int inspectionsOwed;

  /** The own time at which a common cause that goes by this unit's clock strikes. */
  double strike = NEVER;

  /** Whether it is on the list of units to run ahead if their jobs must wait. */
  boolean listed;

  int candidatePlace = -1;
  @Nullable SimulatedUnit ahead;
  @Nullable SimulatedUnit behind;

  private Unit state;
  private final RandomStream random;
  private final long seed;
  private int lives;
  private int draws;

  private double pace = 1;

  /** Its own time at the ageing time {@link #paceSince}. */
  private double timeThen;

  private double paceSince;
  private double calendarOrigin;
  private double cycleStart;

  /** The date less the age. */
  private double offset;

  /** The part of that which it has spent down since it was put in. */
  private double downtime;

  private double downSince;
  private double lastInspection;

  /** The age up to which it has been run ahead; with {@link #failing}, that at which it fails. */
  private double reached;

  private boolean failing;

  /** Whether it has been run ahead to the limit that its rule watches. */
  private boolean atLimit;

  SimulatedUnit(int index, SimulatedTask task, StopZone zone, RandomStream random, long seed) {
    this.index = index;
    this.task = task;
    this.zone = zone;
    this.random = random;
    this.seed = seed;
    state = task.plan.subject().newUnit();
    orders = new PendingOrders(task.plan.rule());
  }

  /** Its next random numbers. Each life has its own, so that two plans meet the same lives. */
  RandomStream stream() {
    return stream(draws++);
  }

  /** Numbers for a purpose that comes once in a life, named by a negative number. */
  RandomStream stream(int purpose) {
    random.restart(seed, ((long) lives << Integer.SIZE) + purpose);
    return random;
  }

  /** Reads fields from all over its memory into the processor's cache. The number is arbitrary. */
  long prefetch() {
    return index + Double.doubleToRawLongBits(cycleStart) + lives + (behind == this ? 1 : 0);
  }

  /** The same for its orders and its state. */
  long prefetchParts() {
    return orders.inspections() + (orders.acting() ? 1 : 0) + (state.alarmed() ? 1 : 0);
  }

  double ownTime(double ageing) {
    return timeThen + pace * (ageing - paceSince);
  }

  double pace() {
    return pace;
  }

  void setPace(double value, double ageing) {
    timeThen = ownTime(ageing);
    paceSince = ageing;
    pace = value;
  }

  /** Puts in a new unit at an own time. */
  void renew(double time) {
    lives++;
    draws = 0;
    state.renew(stream());
    failed = false;
    failing = false;
    atLimit = false;
    old = false;
    takenAlong = false;
    caughtUp = true;
    reached = 0;
    downtime = 0;
    see(state.belief());
    if (orders.renewing() && task.calendar == NEVER) {
      orders.done();
    } else {
      // A date of a standing calendar that passes during a replacement is left out.
      cycleStart =
          task.calendar == NEVER
              ? time
              : calendarOrigin
                  + Math.floor(
                          (time * (1 + 2 * PlantClock.ROUNDING) - calendarOrigin) / task.calendar)
                      * task.calendar;
      lastInspection = 0;
      orders.start(state.belief());
    }
    offset = Math.max(0, time - cycleStart);
  }

  /** Makes the new unit of time 0 one that has been in service, and that has just been read. */
  void resume(UnitToday today) {
    Belief known = today.belief();
    cycleStart = -known.age();
    calendarOrigin = cycleStart;
    reached = known.age();
    if (known.failed()) {
      orders.replaceNow();
      return;
    }
    if (task.plan.task().beta() == 0) {
      state = today.subject().newUnit();
    }
    state.resume(
        task.plan.task().beta() == 0 ? known : task.plan.subject().belief(today.readings()),
        stream());
    see(known);
    if (task.plan.inspects() && known.age() > 0) {
      orders.skipInspections((int) WholeSteps.in(known.age(), orders.visit()));
      lastInspection = known.age();
      orders.reconsider(known);
      inspectionsOwed = orders.paidInspections();
    }
  }

  /**
   * Runs it ahead, if it has caught up with the present.
   *
   * @param safeWait the own time before which an inspection or a repair that waits cannot begin
   */
  void runAhead(double safeWait) {
    if (!caughtUp || failed || failing || underWay) {
      return;
    }
    caughtUp = false;
    if (job == Job.REPLACEMENT) {
      runTo(reached + Math.max(task.timeStep, WAITING_STRETCH * Math.max(task.timeScale, reached)));
    } else if (job != Job.NONE) {
      runTo(reached + safeWait);
    } else if (orders.visit() < NEVER) {
      runTo(orders.visit() - offset);
    } else if (Double.isNaN(orders.visit())) {
      throw new ArithmeticException("the date of a visit came out as not a number");
    } else {
      for (int i = 0; i < STRETCHES && !failing && !atLimit; i++) {
        runTo(reached + Math.max(task.timeScale, reached));
      }
    }
  }

  private void runTo(double age) {
    if (age > reached) {
      RandomStream numbers = stream();
      state.watch(job == Job.NONE ? orders.watched() : NEVER);
      boolean stopped = state.runTo(task.wholeSteps(age), numbers);
      atLimit = stopped && state.alarmed();
      failing = stopped && !atLimit;
      reached = stopped ? Math.min(age, state.failureAge(numbers)) : age;
    }
  }

  /** Chooses its next {@link #alarm}, and returns the ageing time of that. */
  double nextAlarm(double ageing) {
    double date = NEVER;
    if (!underWay) {
      alarm = Alarm.VISIT;
      date = job == Job.NONE ? orders.visit() : NEVER;
      if (failing || !failed && !caughtUp && date == NEVER) {
        alarm = failing ? Alarm.FAILURE : Alarm.END_OF_STRETCH;
        date = Math.min(date, offset + reached);
      }
      if (!old && job != Job.REPLACEMENT && offset + task.opportunityAge < date) {
        alarm = Alarm.OPPORTUNITY_AGE;
        date = offset + task.opportunityAge;
      }
    }
    double time = cycleStart + date;
    if (strike < time) {
      alarm = Alarm.COMMON_CAUSE;
      time = strike;
    }
    double due =
        pace == 1
            ? time + (paceSince - timeThen)
            : time <= timeThen ? ageing : paceSince + (time - timeThen) / pace;
    return due > ageing ? due : ageing;
  }

  /** Whether it has been run ahead into a failure that has not yet happened. */
  boolean failing() {
    return failing;
  }

  /**
   * Whether it was new at the start of its cycle, and has no job before the first visit of that.
   */
  boolean awaitsFirstVisit() {
    return job == Job.NONE && offset == 0 && orders.visit() == task.plan.firstVisit();
  }

  void fail() {
    failed = true;
    failing = false;
    caughtUp = true;
  }

  /**
   * Asks the rule, if the stretch that has ended brought it to its limit. Returns whether it did.
   */
  boolean raiseAlarm() {
    boolean raised = atLimit && job == Job.NONE;
    atLimit = false;
    if (raised) {
      orders.alarmed(offset + reached);
    }
    return raised;
  }

  /** Tells the rule of a failure that is not evident. */
  void failUnseen() {
    orders.failedUnseen(offset + reached);
  }

  /** The own time that is left until its visit. */
  double untilVisit(double ageing) {
    return cycleStart + orders.visit() - ownTime(ageing);
  }

  /** Moves its clock to its visit, which came while the plant stood still. */
  void jumpToVisit(double ageing) {
    timeThen += Math.max(0, untilVisit(ageing));
  }

  /** Lets the surroundings of a failed unit run on to its visit. */
  void waitForVisit() {
    state.waitUntil(task.wholeSteps(Math.max(reached, orders.visit() - offset)), stream());
  }

  void beginWork(double time) {
    underWay = true;
    downSince = time;
  }

  /** A unit does not wear while it is down for work, but its rule's calendar runs on. */
  void endWork(double time) {
    double idle = failed ? time - cycleStart - offset - reached : time - downSince;
    if (idle > PlantClock.ROUNDING * time) {
      offset += idle;
      downtime += idle;
    }
    underWay = false;
    job = Job.NONE;
    caughtUp = true;
  }

  /**
   * Takes a reading at an own time, and asks the rule. Dates that have passed meanwhile are left
   * out.
   */
  void read(double time) {
    double due = orders.visit();
    double late = time - cycleStart - due;
    if (due > lastInspection && late > 0) {
      int missed = (int) (late / (due - lastInspection));
      orders.skipInspections(missed);
      due += missed * (due - lastInspection);
    }
    lastInspection = due;
    Belief known = state.inspect(stream());
    see(known);
    orders.inspected(onCalendar(known));
    inspectionsOwed = orders.paidInspections();
  }

  /** Asks the rule about an evident failure. */
  void reportFailure() {
    orders.done();
    orders.failed(onCalendar(state.belief()), state.repairable());
    inspectionsOwed = orders.paidInspections();
  }

  /** Makes the repairs that were ordered. */
  void repair() {
    if (orders.repairing()) {
      state.repair(stream());
      failed = false;
    }
    if (orders.reductions() > 0) {
      state.reduce(orders.retained());
      see(state.belief());
    }
    orders.done();
  }

  private void see(Belief known) {
    worn = task.opportunityLimit < NEVER && known.level() >= task.opportunityLimit;
  }

  private Belief onCalendar(Belief known) {
    return downtime == 0 ? known : new CalendarBelief(known, task.wholeSteps(downtime));
  }
}
