package org.wearbench.systems.structure.gates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.wearbench.support.logic.Formula;

/**
 * A line or ring that is down when {@code run} neighbours all are. The length of the present run of
 * failed members is a Markov chain along the line (Fu and Koutras 1994), whose last state keeps the
 * chance that a run was complete.
 */
public record ConsecutiveGate(int run, boolean ring) implements Gate {
  /** The most multiplications in one evaluation; a result takes a few thousand evaluations. */
  public static final double MOST_WORK = 5e6;

  public double work(int[] counts) {
    return Arrays.stream(counts)
            .mapToDouble(count -> Math.min(stepping(count), squaring(count)))
            .sum()
        + (ring ? stepping(run) : 0);
  }

  private double stepping(int count) {
    return (double) count * run * (ring ? run : 1);
  }

  private double squaring(int count) {
    return Math.pow(run + 1, 3) * (Integer.SIZE - Integer.numberOfLeadingZeros(count));
  }

  /**
   * On a ring, row i holds the lines that begin with exactly i failed members, to be joined to
   * their ends.
   */
  @Override
  public double logUp(List<ScoreDistribution> conditions, int[] counts) {
    List<double[]> rows = new ArrayList<>();
    double allFailed = 1;
    for (int i = 0; i < counts.length; i++) {
      ScoreDistribution member = conditions.get(i);
      int left = counts[i];
      if (!ring && rows.isEmpty()) {
        rows.add(row(0, 1));
      }
      for (; ring && left > 0 && rows.size() < run; left--) {
        advance(rows, member, 1);
        rows.add(row(0, allFailed * member.up()));
        allFailed *= member.down();
      }
      advance(rows, member, left);
    }
    double up = 0;
    double down = ring ? allFailed : 0;
    for (int start = 0; start < rows.size(); start++) {
      up += Arrays.stream(rows.get(start), 0, run - start).sum();
      down += Arrays.stream(rows.get(start), run - start, run + 1).sum();
    }
    return ScoreDistribution.logOf(up, down);
  }

  private double[] row(int state, double chance) {
    double[] row = new double[run + 1];
    row[state] = chance;
    return row;
  }

  private void advance(List<double[]> rows, ScoreDistribution member, int count) {
    double up = member.up();
    double down = member.down();
    if (stepping(count) <= squaring(count)) {
      for (double[] row : rows) {
        for (int i = 0; i < count; i++) {
          step(row, up, down);
        }
      }
      return;
    }
    double[][] single =
        IntStream.rangeClosed(0, run).mapToObj(state -> row(state, 1)).toArray(double[][]::new);
    Arrays.stream(single).forEach(row -> step(row, up, down));
    RealMatrix power = new Array2DRowRealMatrix(single, false).power(count);
    rows.replaceAll(row -> power.preMultiply(row));
  }

  private void step(double[] row, double up, double down) {
    double alive = row[run - 1];
    row[run] += down * row[run - 1];
    for (int length = run - 1; length > 0; length--) {
      alive += row[length - 1];
      row[length] = down * row[length - 1];
    }
    row[0] = up * alive;
  }

  @Override
  public double failureTime(double[] lives) {
    double first = Double.POSITIVE_INFINITY;
    for (int start = 0; start < (ring ? lives.length : lives.length - run + 1); start++) {
      double latest = 0;
      for (int i = 0; i < run && latest < first; i++) {
        latest = Math.max(latest, lives[(start + i) % lives.length]);
      }
      first = Math.min(first, latest);
    }
    return first;
  }

  @Override
  public Tracker tracker(int positions) {
    return new Tracker() {
      private final boolean[] failed = new boolean[positions];
      private int completeRuns;

      @Override
      public boolean change(int position, long from, long to) {
        if (failed[position] != to >= ScoreDistribution.WHOLE) {
          failed[position] = !failed[position];
          int through =
              Math.max(0, failedBeside(position, -1) + failedBeside(position, 1) + 2 - run);
          completeRuns += failed[position] ? through : -through;
        }
        return completeRuns > 0;
      }

      private int failedBeside(int position, int direction) {
        for (int length = 0; length < run - 1; length++) {
          int next = position + direction * (length + 1);
          if (!ring && (next < 0 || next >= positions) || !failed[Math.floorMod(next, positions)]) {
            return length;
          }
        }
        return run - 1;
      }
    };
  }

  @Override
  public int write(Formula.Builder formula, int[] failures) {
    int[] runs = new int[ring ? failures.length : failures.length - run + 1];
    Arrays.setAll(
        runs,
        start ->
            formula.and(
                IntStream.range(start, start + run)
                    .map(i -> failures[i % failures.length])
                    .toArray()));
    return formula.or(runs);
  }

  @Override
  public boolean series() {
    return run == 1;
  }

  @Override
  public boolean ordered() {
    return true;
  }
}
