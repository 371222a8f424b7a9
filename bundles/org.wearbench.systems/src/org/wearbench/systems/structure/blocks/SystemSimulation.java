package org.wearbench.systems.structure.blocks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.subject.MultiState;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;
import org.wearbench.systems.structure.gates.Gate;
import org.wearbench.systems.structure.gates.ScoreDistribution;

/**
 * One history of a system, event by event, with every copy of every part on its own. It is reused
 * by one thread.
 */
public final class SystemSimulation {
  /** The changes of state that one answer may take. */
  static final double MOST_EVENTS = 2e7;

  /** Enough for the mean of an exponential life to 0.5 %. */
  public static final int HISTORIES = 40_000;

  /** Histories come in so many batches, each with a stream of its own. */
  public static final int BATCHES = 20;

  private static final int FEWEST_HISTORIES = 100;
  private static final int MOST_PARTS = 200_000;

  /** The chances at one time. */
  public record Chances(Approximation reliability, Approximation availability) {}

  private final Run run;
  private final GateState root;
  private final List<UnitState> leaves = new ArrayList<>();
  private final PriorityQueue<UnitState> agenda =
      new PriorityQueue<>(Comparator.comparingDouble(leaf -> leaf.date));
  private final RandomStream random;

  private double firstFailure;
  private long events;

  private SystemSimulation(SystemBlock system, int batch) {
    this(system, system.run().stream("system histories", batch));
  }

  private SystemSimulation(SystemBlock system, RandomStream random) {
    if (system.parts() > MOST_PARTS) {
      throw new Problem(
          "It can only be simulated, and has more than "
              + Digits.of(MOST_PARTS)
              + " parts. Model a smaller piece of it.");
    }
    run = system.run();
    this.random = random;
    root = new GateState(system, Optional.empty(), 0);
    populate(root, system);
  }

  /**
   * What is read from each of many histories. A trial fixes their number beforehand, so that long
   * ones are not lost.
   *
   * @throws Problem if too few fit in the work allowed
   */
  static <T> List<T> histories(
      SystemBlock system, double effort, Function<SystemSimulation, T> reading) {
    SystemSimulation trial = new SystemSimulation(system, BATCHES);
    int tried = 0;
    for (;
        tried < FEWEST_HISTORIES
            && (tried < BATCHES || trial.events < effort * MOST_EVENTS / BATCHES);
        tried++) {
      trial.restart();
      reading.apply(trial);
      trial.requireAtMost(MOST_EVENTS / FEWEST_HISTORIES * Math.max(BATCHES, tried + 1));
    }
    int each =
        (int)
                Math.max(
                    FEWEST_HISTORIES,
                    Math.min(HISTORIES, effort * MOST_EVENTS * tried / trial.events))
            / BATCHES;
    return system
        .run()
        .parallel(
            BATCHES,
            batch -> {
              system.run().progress("Simulating the system", (double) batch / BATCHES);
              SystemSimulation simulation = new SystemSimulation(system, batch);
              return IntStream.range(0, each)
                  .mapToObj(
                      history -> {
                        simulation.restart();
                        return reading.apply(simulation);
                      })
                  .toList();
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** The first failure in one fresh history. */
  static double draw(SystemBlock system, RandomStream random) {
    SystemSimulation history = new SystemSimulation(system, random);
    history.restart();
    return history.life();
  }

  /** The chances at some rising times. */
  public static List<Chances> chances(SystemBlock system, double[] times, double effort) {
    List<BitSet> histories =
        histories(
            system,
            effort,
            history -> {
              BitSet states = new BitSet();
              for (int i = 0; i < times.length; i++) {
                while (history.advance(times[i])) {
                  continue;
                }
                states.set(2 * i, history.firstFailure > times[i]);
                states.set(2 * i + 1, !history.root.down);
              }
              return states;
            });
    IntFunction<Approximation> share =
        bit ->
            share(
                histories.stream().filter(states -> states.get(bit)).count()
                    / (double) histories.size(),
                histories.size());
    return IntStream.range(0, times.length)
        .mapToObj(i -> new Chances(share.apply(2 * i), share.apply(2 * i + 1)))
        .toList();
  }

  /** A share of some histories. One that is 0 or 1 still has the error of a single history. */
  static Approximation share(double share, int histories) {
    return Approximation.sampled(
        share, Math.sqrt(Math.max(share * (1 - share), 1.0 / histories) / histories));
  }

  /** Runs to the first failure; infinite if there is none. */
  double life() {
    while (!root.down && advance(Double.MAX_VALUE)) {
      continue;
    }
    return firstFailure;
  }

  private void populate(GateState junction, SystemBlock system) {
    int place = 0;
    for (BlockCopies link : system.links()) {
      for (int copy = 0; copy < link.count(); copy++, place++) {
        Block block = link.block().resolved();
        if (block instanceof SystemBlock inner) {
          populate(new GateState(inner, Optional.of(junction), place), inner);
        } else {
          leaves.add(new UnitState((PartBlock) block, junction, place));
        }
      }
    }
  }

  private void restart() {
    agenda.clear();
    for (UnitState leaf : leaves) {
      leaf.enter(0, 0);
    }
    firstFailure = Double.POSITIVE_INFINITY;
    events += leaves.size();
  }

  /** Takes the next event, if it is no later than a date. */
  private boolean advance(double until) {
    UnitState leaf = agenda.peek();
    if (leaf == null || leaf.date > until) {
      return false;
    }
    agenda.remove();
    events++;
    requireAtMost(MOST_EVENTS);
    run.checkCancelled();
    double date = leaf.date;
    leaf.move();
    firstFailure = root.down ? Math.min(firstFailure, date) : firstFailure;
    return true;
  }

  private void requireAtMost(double most) {
    if (events > most) {
      throw new Problem(
          "It has no exact solution, and its parts are repaired so many times before it fails that"
              + " a simulation cannot finish. Importance sampling needs parts that are often all sound at once, and few that are never repaired. It is solved exactly if every part has constant rates"
              + " (give a fixed repair time a finite number of stages) and the parts are few or"
              + " alike; others may stand in series with it. An availability analysis still answers"
              + " for given ages.");
    }
  }

  private final class GateState {
    private final Gate.Tracker tracker;
    private final Optional<GateState> parent;
    private final int position;
    private boolean down;

    GateState(SystemBlock system, Optional<GateState> parent, int position) {
      this.parent = parent;
      this.position = position;
      tracker = system.gate().tracker(system.size());
    }

    void change(int place, long from, long to) {
      if (tracker.change(place, from, to) != down) {
        down = !down;
        parent.ifPresent(
            outer ->
                outer.change(
                    position,
                    down ? 0 : ScoreDistribution.WHOLE,
                    down ? ScoreDistribution.WHOLE : 0));
      }
    }
  }

  /** A part without states has two: 0 while it works, and 1 for good. */
  private final class UnitState {
    private final PartBlock part;
    private final Optional<MultiState> states;
    private final GateState parent;
    private final int position;
    private int state;
    private long score;
    private double date;

    UnitState(PartBlock part, GateState parent, int position) {
      this.part = part;
      this.parent = parent;
      this.position = position;
      states = part.states();
    }

    void move() {
      enter(states.isPresent() ? states.orElseThrow().next(state, random) : 1, date);
    }

    void enter(int next, double now) {
      state = next;
      long before = score;
      if (states.isPresent()) {
        score = ScoreDistribution.units(states.orElseThrow().scores()[state]);
        date = now + states.orElseThrow().stay(state, random);
      } else {
        score = state * ScoreDistribution.WHOLE;
        date = state == 0 ? part.life().sample(random) : Double.POSITIVE_INFINITY;
      }
      if (score != before) {
        parent.change(position, before, score);
      }
      if (Double.isFinite(date)) {
        agenda.add(this);
      }
    }
  }
}
