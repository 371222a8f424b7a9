package org.wearbench.support.grid;

import java.util.Arrays;

/**
 * The probability at each node of a grid. Only those from {@link #first} up to {@link #end} are not
 * 0. Not thread-safe.
 */
public final class NodeProbabilities {
  private final double[] values;
  private int first;
  private int end;

  /** Zeros on so many nodes. */
  public NodeProbabilities(int nodes) {
    values = new double[nodes];
  }

  /** These numbers, which are not copied. */
  public NodeProbabilities(double[] values) {
    this.values = values;
    end = values.length;
  }

  /** The numbers themselves. Change only those within the range. */
  public double[] values() {
    return values;
  }

  /** The first node of the range. */
  public int first() {
    return first;
  }

  /** The node after the range. */
  public int end() {
    return end;
  }

  /** Sets every number to 0. */
  public void clear() {
    Arrays.fill(values, first, end, 0);
    first = 0;
    end = 0;
  }

  /** Widens the range to hold another. */
  public void cover(int from, int to) {
    if (from < to) {
      first = first == end ? from : Math.min(first, from);
      end = Math.max(end, to);
    }
  }

  /**
   * Adds a mass at a level to the two nodes around it, keeping its mean; beyond the nodes, to the
   * nearest.
   */
  public void add(double[] nodes, double level, double mass) {
    int cell = InterpolationWeights.cell(nodes, level);
    double share =
        Math.max(0, Math.min(1, (level - nodes[cell]) / (nodes[cell + 1] - nodes[cell])));
    values[cell] += mass * (1 - share);
    values[cell + 1] += mass * share;
    cover(cell, cell + 2);
  }

  /** Sets to 0 the numbers outside another range. */
  public void restrict(int from, int to) {
    for (; first < end && first < from; first++) {
      values[first] = 0;
    }
    for (; first < end && end > to; end--) {
      values[end - 1] = 0;
    }
  }

  /** Drops the numbers at both ends that are no larger than a size. */
  public void trim(double negligible) {
    while (first < end && Math.abs(values[end - 1]) <= negligible) {
      end--;
      values[end] = 0;
    }
    while (first < end && Math.abs(values[first]) <= negligible) {
      values[first] = 0;
      first++;
    }
    if (first == end) {
      clear();
    }
  }

  /** The sum. */
  public double total() {
    double sum = 0;
    for (int i = first; i < end; i++) {
      sum += values[i];
    }
    return sum;
  }

  /** Multiplies every number. */
  public void scale(double factor) {
    for (int i = first; i < end; i++) {
      values[i] *= factor;
    }
  }
}
