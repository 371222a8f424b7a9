package org.wearbench.systems.structure.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.wearbench.core.Run;
import org.wearbench.core.subject.MultiState;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.RateMatrix;
import org.wearbench.systems.states.FixedRepair;

/**
 * The rate of first failure of a system whose repairable parts keep returning to all new: the
 * chance of a failure within one such cycle, over its mean length (Goyal and others 1992). The
 * chance comes from importance sampling, in which each next event is drawn in proportion to its own
 * chance times the danger that it leads to (L'Ecuyer and Tuffin 2011). Not thread-safe.
 */
final class RepairCycles {
  /** The operations after which an estimate stops, in proportion to the cycles asked for. */
  private static final int WORK_PER_CYCLE = 20_000;

  private static final int FEWEST_CYCLES = 100;

  /**
   * A rate of failure.
   *
   * @param error its relative standard error
   * @param lag about how long the parts take to forget that they were new
   * @param cycleLength the mean length of a cycle
   */
  record Rate(double value, double error, double lag, double cycleLength) {}

  private record Move(UnitStates.Group group, int unit, int to, double rate) {}

  /** How a cycle ended: its length after the first event, and its likelihood ratio if it failed. */
  private record Outcome(double busy, double weight) {}

  private final UnitStates units;
  private final char[] start;
  private final RandomStream random;
  private final Run run;
  private final List<Move> moves = new ArrayList<>();
  private final double[] due;

  /** Cycles with the slow units in these states, and the fast ones in state 0. */
  RepairCycles(UnitStates units, char[] start, RandomStream random, Run run) {
    this.units = units;
    this.start = start;
    this.random = random;
    this.run = run;
    due = new double[start.length];
  }

  /** Whether a repairable part returns to new, and stays so for an exponential time. */
  static boolean suits(MultiState states) {
    return (states.rates().isPresent() || states instanceof FixedRepair)
        && states.chances(Double.POSITIVE_INFINITY)[0] > 0;
  }

  Rate rate(int cycles) {
    double idle = 1 / listMoves(start);
    SummaryStatistics chance = new SummaryStatistics();
    SummaryStatistics busy = new SummaryStatistics();
    double fatal = 0;
    long most = units.work() + (long) WORK_PER_CYCLE * cycles;
    for (int cycle = 0; cycle < cycles && (cycle < FEWEST_CYCLES || units.work() < most); cycle++) {
      Outcome guided = cycle(true);
      chance.addValue(guided.weight());
      fatal += guided.weight() * guided.busy();
      busy.addValue(cycle(false).busy());
    }
    double length = idle + busy.getMean();
    if (chance.getMean() == 0) {
      return new Rate(0, 0, 0, length);
    }
    return new Rate(
        chance.getMean() / length,
        Math.hypot(
                chance.getStandardDeviation() / chance.getMean(),
                busy.getStandardDeviation() / length)
            / Math.sqrt(chance.getN()),
        fatal / chance.getSum() + busy.getMean(),
        length);
  }

  private Outcome cycle(boolean guided) {
    char[] states = start.clone();
    Arrays.fill(due, Double.POSITIVE_INFINITY);
    double time = 0;
    double weight = 1;
    for (boolean first = true; ; first = false) {
      run.checkCancelled();
      double total = listMoves(states);
      Optional<Move> repair = nextRepair(states);
      double wait = repair.isPresent() ? due[repair.get().unit()] - time : Double.POSITIVE_INFINITY;
      double sooner = total > 0 ? -Math.expm1(-total * wait) : 0;
      int racing = moves.size();
      repair.ifPresent(moves::add);
      double[] dangers = new double[moves.size()];
      double[] sums = new double[moves.size()];
      double sum = 0;
      for (int i = 0; i < sums.length; i++) {
        dangers[i] = guided ? danger(states, moves.get(i)) : 1;
        sum += dangers[i] * (i < racing ? sooner * moves.get(i).rate() / total : 1 - sooner);
        sums[i] = sum;
      }
      if (sum == 0) {
        return new Outcome(time, 0);
      }
      double drawn = random.uniform() * sum;
      int chosen = 0;
      while (chosen < sums.length - 1 && sums[chosen] < drawn) {
        chosen++;
      }
      weight *= sum / dangers[chosen];
      time += first ? 0 : chosen < racing ? -Math.log1p(-random.uniform() * sooner) / total : wait;
      enter(states, moves.get(chosen), time);
      if (Arrays.equals(states, start)) {
        return new Outcome(time, 0);
      }
      if (units.logUp(states) == Double.NEGATIVE_INFINITY) {
        return new Outcome(time, weight);
      }
    }
  }

  /**
   * Lists the moves that have a rate, and returns their total. Units of a group that are in one
   * state move as one, at their joint rate.
   */
  private double listMoves(char[] states) {
    moves.clear();
    for (UnitStates.Group group : units.groups()) {
      group.states().ifPresent(part -> listMoves(states, group, part));
    }
    return moves.stream().mapToDouble(Move::rate).sum();
  }

  private void listMoves(char[] states, UnitStates.Group group, MultiState part) {
    int[] counts = new int[part.scores().length];
    int[] examples = new int[counts.length];
    for (int unit = group.from(); unit < group.to(); unit++) {
      counts[states[unit]]++;
      examples[states[unit]] = unit;
    }
    for (int state = 0; state < counts.length; state++) {
      int copies = counts[state];
      int unit = examples[state];
      RateMatrix.Exit add = (to, rate) -> moves.add(new Move(group, unit, to, copies * rate));
      if (copies > 0 && part.rates().isPresent()) {
        part.rates().get().exits(state, add);
      } else if (copies > 0 && state == 0 && part instanceof FixedRepair fixed) {
        add.to(1, fixed.failureRate());
      }
    }
  }

  private Optional<Move> nextRepair(char[] states) {
    Optional<Move> next = Optional.empty();
    double earliest = Double.POSITIVE_INFINITY;
    for (UnitStates.Group group : units.groups()) {
      for (int unit = group.from(); unit < group.to(); unit++) {
        if (states[unit] > 0 && due[unit] < earliest) {
          earliest = due[unit];
          next = Optional.of(new Move(group, unit, 0, 0));
        }
      }
    }
    return next;
  }

  private void enter(char[] states, Move move, double time) {
    states[move.unit()] = (char) move.to();
    if (move.group().states().orElseThrow() instanceof FixedRepair fixed) {
      due[move.unit()] = time + fixed.duration();
    }
  }

  /** A return to all new ends the cycle without a failure, so it is never drawn. */
  private double danger(char[] states, Move move) {
    char before = states[move.unit()];
    states[move.unit()] = (char) move.to();
    double danger = Arrays.equals(states, start) ? 0 : -Math.expm1(units.logUp(states));
    states[move.unit()] = before;
    return danger;
  }
}
