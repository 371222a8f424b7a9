package org.wearbench.support.filter;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.wearbench.core.law.Law;

/**
 * A law on equal cells, the chance of each being shared between its two ends. Where the density is
 * smooth on the scale of a cell, its values are used, which keeps every moment. Otherwise the
 * sharing keeps the mean.
 */
final class CellProbabilities {
  private static final double NEGLIGIBLE = 1e-14;

  /** The density's values are trusted if they give the law's total to within this. */
  private static final double SMOOTH = 1e-7;

  /** The mean is kept to this share of a cell. */
  private static final double TOLERANCE = 1e-6;

  private static final int MOST_HALVINGS = 20;

  private final Law law;
  private final double[] lower;
  private final double[] upper;
  private final int first;
  private final int end;
  private final double under;
  private final double over;

  CellProbabilities(Law law, double origin, double width, int cells) {
    this.law = law;
    lower = new double[cells];
    upper = new double[cells];
    IntToDoubleFunction edge = i -> origin + i * width;
    first = firstWhere(cells, i -> law.below(edge.applyAsDouble(i + 1)) > NEGLIGIBLE);
    end = Math.max(first, firstWhere(cells, i -> law.above(edge.applyAsDouble(i)) <= NEGLIGIBLE));
    under = law.below(edge.applyAsDouble(first));
    over = law.above(edge.applyAsDouble(end));
    double total = 0;
    double half = width / 2 * Math.exp(law.logDensity(edge.applyAsDouble(first)));
    for (int i = first; i < end; i++) {
      lower[i] = half;
      half = width / 2 * Math.exp(law.logDensity(edge.applyAsDouble(i + 1)));
      upper[i] = half;
      total += lower[i] + half;
    }
    if (!(Math.abs(total + under + over - 1) <= SMOOTH)) {
      double below = under;
      for (int i = first; i < end; i++) {
        double next = law.below(edge.applyAsDouble(i + 1));
        double mean = meanBelow(edge.applyAsDouble(i), below, edge.applyAsDouble(i + 1), next, 0);
        lower[i] = Math.max(0, mean - below);
        upper[i] = Math.max(0, next - mean);
        below = next;
      }
    }
  }

  /**
   * The chances at the nodes of so many cells from an offset. What lies below them goes to the
   * first node, and what lies above fails or goes to the last.
   */
  double[] onNodes(int offset, int cells, boolean failsAtTop) {
    double[] row = new double[cells + 1];
    row[Math.max(0, Math.min(cells, first - offset))] =
        first - offset >= cells && failsAtTop ? 0 : under;
    row[cells] += failsAtTop ? 0 : over;
    for (int i = first; i < (failsAtTop ? Math.min(end, offset + cells) : end); i++) {
      row[Math.max(0, Math.min(cells, i - offset))] += lower[i];
      row[Math.max(0, Math.min(cells, i + 1 - offset))] += upper[i];
    }
    return row;
  }

  /**
   * The mean of the distribution function over a range, by Simpson's rule on halves until it is
   * nearly straight.
   */
  private double meanBelow(double from, double atFrom, double to, double atTo, int halvings) {
    double middle = (from + to) / 2;
    double atMiddle = law.below(middle);
    double bend = Math.abs(atFrom + atTo - 2 * atMiddle);
    boolean simple =
        Math.scalb(atTo - atFrom, -halvings) <= TOLERANCE
            || atTo - atFrom < 0.5 && bend <= (atTo - atFrom) / 16;
    return simple || halvings == MOST_HALVINGS
        ? (atFrom + 4 * atMiddle + atTo) / 6
        : (meanBelow(from, atFrom, middle, atMiddle, halvings + 1)
                + meanBelow(middle, atMiddle, to, atTo, halvings + 1))
            / 2;
  }

  private static int firstWhere(int count, IntPredicate holds) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) / 2;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
