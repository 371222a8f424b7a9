package org.wearbench.systems.structure;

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

/**
 * One history of a system, event by event, with every copy of every part on its own. It is reused
 * by one thread.
 */
final class Simulation {
  /** The changes of state that one answer may take. */
  static final double MOST_EVENTS = 2e7;

  /** Enough for the mean of an exponential life to 0.5 %. */
  static final int HISTORIES = 40_000;

  static final int BATCHES = 20;
  private static final int FEWEST_HISTORIES = 100;
  private static final int MOST_PARTS = 200_000;

  /** The chances at one time. */
  record Chances(Approximation reliability, Approximation availability) {}

  private final Run run;
  private final Junction root;
  private final List<Leaf> leaves = new ArrayList<>();
  private final PriorityQueue<Leaf> agenda =
      new PriorityQueue<>(Comparator.comparingDouble(leaf -> leaf.date));
  private final RandomStream random;

  private double firstFailure;
  private long events;

  private Simulation(Assembly system, int batch) {
    this(system, system.run().stream("system histories", batch));
  }

  private Simulation(Assembly system, RandomStream random) {
    if (system.parts() > MOST_PARTS) {
      throw new Problem(
          "It can only be simulated, and has more than "
              + Digits.of(MOST_PARTS)
              + " parts. Model a smaller piece of it.");
    }
    run = system.run();
    this.random = random;
    root = new Junction(system, Optional.empty(), 0);
    populate(root, system);
  }

  /**
   * What is read from each of many histories. A trial fixes their number beforehand, so that long
   * ones are not lost.
   *
   * @throws Problem if too few fit in the work allowed
   */
  static <T> List<T> histories(Assembly system, double effort, Function<Simulation, T> reading) {
    Simulation trial = new Simulation(system, BATCHES);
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
              Simulation simulation = new Simulation(system, batch);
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
  static double draw(Assembly system, RandomStream random) {
    Simulation history = new Simulation(system, random);
    history.restart();
    return history.life();
  }

  /** The chances at some rising times. */
  static List<Chances> chances(Assembly system, double[] times, double effort) {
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

  private void populate(Junction junction, Assembly system) {
    int place = 0;
    for (Link link : system.links()) {
      for (int copy = 0; copy < link.count(); copy++, place++) {
        if (link.block() instanceof Assembly inner) {
          populate(new Junction(inner, Optional.of(junction), place), inner);
        } else {
          leaves.add(new Leaf((Part) link.block(), junction, place));
        }
      }
    }
  }

  private void restart() {
    agenda.clear();
    for (Leaf leaf : leaves) {
      leaf.enter(0, 0);
    }
    firstFailure = Double.POSITIVE_INFINITY;
    events += leaves.size();
  }

  /** Takes the next event, if it is no later than a date. */
  private boolean advance(double until) {
    Leaf leaf = agenda.peek();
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
              + " a simulation cannot finish. It is solved exactly if every part has constant rates"
              + " (give a fixed repair time a finite number of stages) and the parts are few or"
              + " alike; others may stand in series with it. An availability analysis still answers"
              + " for given ages.");
    }
  }

  private final class Junction {
    private final Gate.Tracker tracker;
    private final Optional<Junction> parent;
    private final int position;
    private boolean down;

    Junction(Assembly system, Optional<Junction> parent, int position) {
      this.parent = parent;
      this.position = position;
      tracker = system.gate().tracker(system.size());
    }

    void change(int place, long from, long to) {
      if (tracker.change(place, from, to) != down) {
        down = !down;
        parent.ifPresent(
            outer ->
                outer.change(position, down ? 0 : Condition.WHOLE, down ? Condition.WHOLE : 0));
      }
    }
  }

  /** A part without states has two: 0 while it works, and 1 for good. */
  private final class Leaf {
    private final Part part;
    private final Optional<MultiState> states;
    private final Junction parent;
    private final int position;
    private int state;
    private long score;
    private double date;

    Leaf(Part part, Junction parent, int position) {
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
        score = Condition.units(states.orElseThrow().scores()[state]);
        date = now + states.orElseThrow().stay(state, random);
      } else {
        score = state * Condition.WHOLE;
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
