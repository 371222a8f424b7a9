package org.wearbench.support.chain;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A transition held as a matrix, which is quick to apply many times. */
public final class TransitionMatrix implements LevelTransition {
  /**
   * Smaller masses are dropped: they change nothing, and without them a short move is a narrow
   * band.
   */
  private static final double VANISHING = 1e-30;

  /** A law whose masses are this small in all has nothing more to add. */
  public static final double SPENT = 1e-11;

  /** Sums of repeats stop after 2 to this power, where rounding would begin to tell. */
  private static final int MOST_DOUBLINGS = 40;

  /** Once every node loses this share of its mass, a move is held whole. */
  private static final double MARKED = 1e-4;

  private final LevelDistribution[] rows;
  private final int[] first;
  private final int[] end;

  /** Whether the rows hold only what changes, that is the matrix less the identity. */
  private final boolean slight;

  /** The move that takes a unit at each node to the law given for it. */
  public TransitionMatrix(int size, IntFunction<LevelDistribution> fromNode) {
    this(size, fromNode, false);
  }

  private TransitionMatrix(int size, IntFunction<LevelDistribution> fromNode, boolean slight) {
    this.slight = slight;
    rows = IntStream.range(0, size).mapToObj(fromNode).toArray(LevelDistribution[]::new);
    first = new int[size];
    end = new int[size];
    for (int i = 0; i < size; i++) {
      double[] row = rows[i].at();
      end[i] = size;
      while (end[i] > 0 && Math.abs(row[end[i] - 1]) < VANISHING) {
        end[i]--;
      }
      while (first[i] < end[i] && Math.abs(row[first[i]]) < VANISHING) {
        first[i]++;
      }
    }
  }

  /**
   * A move so short that it must be held by what it changes: beside 1, rounding would swamp that,
   * and squaring would multiply the loss.
   */
  static TransitionMatrix ofChanges(int size, IntFunction<LevelDistribution> fromNode) {
    return new TransitionMatrix(size, fromNode, true);
  }

  /** The matrix of a move on so many nodes. */
  public static TransitionMatrix of(LevelTransition move, int size) {
    return move instanceof TransitionMatrix leap
        ? leap
        : new TransitionMatrix(size, node -> move.forward(LevelDistribution.atNode(node, size, 1)));
  }

  /** Where a unit at a node goes. */
  public LevelDistribution from(int node) {
    return slight
        ? rows[node].mix(1, LevelDistribution.atNode(node, rows.length, 1), 1)
        : rows[node];
  }

  /** What the move adds to the masses of a unit at a node. */
  LevelDistribution change(int node) {
    return slight
        ? rows[node]
        : rows[node].mix(1, LevelDistribution.atNode(node, rows.length, 1), -1);
  }

  TransitionMatrix twice() {
    if (!slight) {
      return new TransitionMatrix(rows.length, node -> forward(rows[node]));
    }
    // (I + D)² = I + 2D + D²
    TransitionMatrix longer =
        ofChanges(rows.length, node -> forward(rows[node]).mix(1, rows[node], 1));
    return IntStream.range(0, rows.length)
            .allMatch(node -> Math.abs(longer.rows[node].at()[node]) > MARKED)
        ? new TransitionMatrix(rows.length, longer::from)
        : longer;
  }

  /** Whether no unit is left working, wherever it starts. */
  boolean spent() {
    return !slight && Arrays.stream(rows).allMatch(row -> row.size() < SPENT);
  }

  /**
   * The sum of a law and of all that follow from it by repeats of this move; empty if it does not
   * settle. Only its masses have a meaning.
   */
  public Optional<LevelDistribution> repeated(LevelDistribution start) {
    LevelDistribution sum = start;
    LevelDistribution term = start;
    // Single repeats are cheaper than squaring until there have been as many as there are nodes.
    for (int i = 0; i < rows.length; i++) {
      term = forward(term);
      if (term.size() < SPENT) {
        return Optional.of(sum);
      }
      sum = sum.mix(1, term, 1);
    }
    LevelDistribution rest = forward(term);
    TransitionMatrix power = this;
    for (int i = 0; i < MOST_DOUBLINGS; i++, power = power.twice()) {
      LevelDistribution more = power.forward(rest);
      if (more.size() < SPENT) {
        return Optional.of(sum.mix(1, rest, 1));
      }
      rest = rest.mix(1, more, 1);
    }
    return Optional.empty();
  }

  @Override
  public LevelDistribution forward(LevelDistribution mass) {
    double[] later = slight ? mass.at().clone() : new double[rows.length];
    double uptime = mass.uptime();
    double shocks = mass.shocks();
    double[] parts = mass.at();
    int waiting = -1;
    for (int i = 0; i < rows.length; i++) {
      if (Math.abs(parts[i]) >= VANISHING) {
        if (waiting >= 0) {
          addRows(later, parts[waiting], waiting, parts[i], i);
        }
        waiting = waiting < 0 ? i : -1;
        uptime += parts[i] * rows[i].uptime();
        shocks += parts[i] * rows[i].shocks();
      }
    }
    if (waiting >= 0) {
      addRows(later, parts[waiting], waiting, 0, waiting);
    }
    return new LevelDistribution(later, uptime, shocks);
  }

  /** Two rows at once, which halves the reading and writing of the sum. */
  private void addRows(double[] sum, double factor, int node, double otherFactor, int otherNode) {
    double[] row = rows[node].at();
    double[] other = rows[otherNode].at();
    int to = Math.max(end[node], end[otherNode]);
    for (int j = Math.min(first[node], first[otherNode]); j < to; j++) {
      sum[j] += factor * row[j] + otherFactor * other[j];
    }
  }

  /** Four sums at once, since each addition must wait for the one before it. */
  private static double dot(double[] row, double[] values, int from, int to) {
    double one = 0;
    double two = 0;
    double three = 0;
    double four = 0;
    int j = from;
    for (; j + 3 < to; j += 4) {
      one += row[j] * values[j];
      two += row[j + 1] * values[j + 1];
      three += row[j + 2] * values[j + 2];
      four += row[j + 3] * values[j + 3];
    }
    for (; j < to; j++) {
      one += row[j] * values[j];
    }
    return one + two + three + four;
  }

  @Override
  public double[] backward(double[] values, double uptimePrice) {
    double[] earlier = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      double sum = uptimePrice * rows[i].uptime() + dot(rows[i].at(), values, first[i], end[i]);
      earlier[i] = slight ? values[i] + sum : sum;
    }
    return earlier;
  }
}
