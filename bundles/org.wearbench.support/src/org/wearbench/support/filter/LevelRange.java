package org.wearbench.support.filter;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Trajectory;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.RandomStream;

/** The levels that a grid must cover. */
public record LevelRange(double low, double high) {
  private static final int PATHS = 256;
  private static final int DATES = 32;

  /** Paths are followed to this quantile of the life, or to so many times its scale. */
  private static final double NEARLY_ALL = 0.999;

  private static final double MOST_SCALES = 8;

  /** The extremes of the paths are widened by this factor, for the rarer ones that go further. */
  private static final double MARGIN = 1.5;

  /** The levels that working units take, found from simulated paths with a seed of their own. */
  static LevelRange of(Wear wear, LifeLaw life) {
    double horizon = Math.min(life.quantile(NEARLY_ALL), MOST_SCALES * life.timeScale());
    RandomStream random = new RandomStream(0);
    Trajectory path = wear.process().newTrajectory();
    double low = wear.start();
    double high = wear.start();
    for (int i = 0; i < PATHS; i++) {
      path.restart(wear.startAge(), wear.start(), random);
      for (int date = 1;
          date <= DATES
              && !path.advance(
                  wear.startAge() + horizon * Math.pow((double) date / DATES, 2),
                  wear.threshold(),
                  random);
          date++) {
        low = Math.min(low, path.level());
        high = Math.max(high, path.level());
      }
    }
    double widened = wear.start() + MARGIN * (low - wear.start());
    // Some processes live on one side of 0, so the margin never crosses it.
    return new LevelRange(
        low > 0 && widened <= 0 ? low / MARGIN : widened,
        Double.isFinite(wear.threshold())
            ? wear.threshold()
            : wear.start() + MARGIN * (high - wear.start()));
  }

  /**
   * The nodes with the last, and perhaps the first, a third of a cell inside: the mean place of the
   * mass that it holds.
   */
  static double[] inside(double[] nodes, boolean bothEnds) {
    double[] inside = nodes.clone();
    int last = nodes.length - 1;
    inside[last] -= (nodes[last] - nodes[last - 1]) / 3;
    inside[0] += bothEnds ? (nodes[1] - nodes[0]) / 3 : 0;
    return inside;
  }

  /**
   * Equally spaced nodes, about so many, that end at the top, hold the start and stay above 0 if
   * the span does.
   */
  double[] evenNodes(int count, double start) {
    int above = Math.max(1, (int) Math.round((count - 1) * (high - start) / (high - low)));
    double cell = (high - start) / above;
    int below = Math.min(count, (int) Math.ceil((start - low) / cell));
    while (low > 0 && below > 0 && start - below * cell <= 0) {
      below--;
    }
    double[] nodes = new double[below + above + 1];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = start + (i - below) * cell;
    }
    nodes[nodes.length - 1] = high;
    return nodes;
  }
}
