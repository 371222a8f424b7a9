package org.wearbench.numerics;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The rates of a continuous-time Markov chain, held sparsely by rows. Immutable.
 *
 * @since 1.0
 */
public final class RateMatrix {
  /** Takes one transition out of a state. */
  @FunctionalInterface
  public interface Exit {
    /** A transition to a state, at a positive rate. */
    void to(int state, double rate);
  }

  private final int[] firsts;
  private final int[] targets;
  private final double[] rates;
  private final double[] totals;

  private RateMatrix(int[] firsts, int[] targets, double[] rates) {
    this.firsts = firsts;
    this.targets = targets;
    this.rates = rates;
    totals = new double[firsts.length - 1];
    for (int state = 0; state < totals.length; state++) {
      for (int i = firsts[state]; i < firsts[state + 1]; i++) {
        totals[state] += rates[i];
      }
    }
  }

  /** The chain with a rate from each row's state to each column's. The diagonal is ignored. */
  public static RateMatrix of(double[]... rows) {
    Builder builder = new Builder();
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < rows.length; to++) {
        if (to != from && rows[from][to] > 0) {
          builder.to(to, rows[from][to]);
        }
      }
      builder.endState();
    }
    return builder.build();
  }

  /** The number of states. */
  public int size() {
    return totals.length;
  }

  /** The number of transitions. */
  public int transitions() {
    return targets.length;
  }

  /** The total rate out of a state. */
  public double total(int state) {
    return totals[state];
  }

  /** The greatest total rate. */
  public double fastest() {
    return Arrays.stream(totals).max().orElse(0);
  }

  /** Tells each transition out of a state. */
  public void exits(int state, Exit exit) {
    for (int i = firsts[state]; i < firsts[state + 1]; i++) {
      exit.to(targets[i], rates[i]);
    }
  }

  /** This chain, stopped on entering any of some states. */
  public RateMatrix stoppedAt(IntPredicate stops) {
    Builder builder = new Builder();
    for (int state = 0; state < size(); state++) {
      if (!stops.test(state)) {
        exits(state, builder);
      }
      builder.endState();
    }
    return builder.build();
  }

  /** Draws the state that follows one which can be left. */
  public int next(int state, RandomStream random) {
    int chosen = firsts[state];
    for (double left = random.uniform() * totals[state] - rates[chosen];
        left > 0 && chosen + 1 < firsts[state + 1]; ) {
      left -= rates[++chosen];
    }
    return targets[chosen];
  }

  /**
   * One step of the chain uniformised at a rate no less than {@link #fastest} (Jensen 1953): {@code
   * after} becomes {@code before}·(I + Q/rate).
   */
  public void step(double[] before, double rate, double[] after) {
    Arrays.fill(after, 0);
    for (int state = 0; state < totals.length; state++) {
      if (before[state] > 0) {
        double share = before[state] / rate;
        after[state] += share * (rate - totals[state]);
        for (int i = firsts[state]; i < firsts[state + 1]; i++) {
          after[targets[i]] += share * rates[i];
        }
      }
    }
  }

  /** Collects the transitions of each state in turn. */
  public static final class Builder implements Exit {
    private final IntStream.Builder firsts = IntStream.builder().add(0);
    private final IntStream.Builder targets = IntStream.builder();
    private final DoubleStream.Builder rates = DoubleStream.builder();
    private int count;

    @Override
    public void to(int state, double rate) {
      targets.add(state);
      rates.add(rate);
      count++;
    }

    /** Goes on to the next state. */
    public void endState() {
      firsts.add(count);
    }

    /** The chain. */
    public RateMatrix build() {
      return new RateMatrix(
          firsts.build().toArray(), targets.build().toArray(), rates.build().toArray());
    }
  }
}
