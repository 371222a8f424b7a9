package org.wearbench.analyses.decision.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearbench.analyses.decision.Contest;
import org.wearbench.core.Run;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.work.Pace;

/**
 * A value of the first number at which the best policy changes.
 *
 * @param below the winner at lower values
 */
record BreakEven(int row, Approximation value, int below, int above) {
  private static final int HALVINGS = 8;

  /** Noise, or the many rows of a map, make further halvings a waste. */
  private static final int FEW_HALVINGS = 2;

  private record Point(double value, Contest contest) {}

  /** Every change between neighbouring points, in order. */
  static List<BreakEven> all(Grid grid, List<List<Contest>> contests, Run run) {
    double[] values = grid.first().values();
    int gaps = values.length - 1;
    Pace pace = new Pace("Finding where policies break even", grid.rows() * gaps, run);
    return run
        .parallel(
            grid.rows() * gaps,
            index -> {
              int row = index / gaps;
              int gap = index % gaps;
              Point low = new Point(values[gap], contests.get(row).get(gap));
              boolean noisy =
                  low.contest().finishes().stream()
                      .flatMap(Optional::stream)
                      .anyMatch(finish -> finish.rate().simulated());
              List<BreakEven> found =
                  between(
                      grid,
                      row,
                      low,
                      new Point(values[gap + 1], contests.get(row).get(gap + 1)),
                      noisy || grid.rows() > 1 ? FEW_HALVINGS : HALVINGS);
              pace.step();
              return found;
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static List<BreakEven> between(Grid grid, int row, Point low, Point high, int halvings) {
    if (low.contest().winner() == high.contest().winner()) {
      return List.of();
    }
    double value = grid.first().input().nearest((low.value() + high.value()) / 2);
    if (halvings > 0 && low.value() < value && value < high.value()) {
      Point middle = new Point(value, grid.at(row, value));
      // A value that the study refuses, such as a date between two steps, shows nothing.
      if (middle.contest().problems().size()
          <= Math.max(low.contest().problems().size(), high.contest().problems().size())) {
        return Stream.concat(
                between(grid, row, low, middle, halvings - 1).stream(),
                between(grid, row, middle, high, halvings - 1).stream())
            .toList();
      }
    }
    return List.of(
        new BreakEven(row, crossing(low, high), low.contest().winner(), high.contest().winner()));
  }

  /**
   * Where the line through the differences of cost is 0; or else the middle, as when a constraint
   * makes the change.
   */
  private static Approximation crossing(Point low, Point high) {
    int below = low.contest().winner();
    int above = high.contest().winner();
    double width = high.value() - low.value();
    Approximation middle = Approximation.bounded(low.value() + width / 2, width / 2);
    if (below == Contest.NONE
        || above == Contest.NONE
        || !low.contest().ranked(above)
        || !high.contest().ranked(below)) {
      return middle;
    }
    double lead = low.contest().rate(above) - low.contest().rate(below);
    double lag = high.contest().rate(below) - high.contest().rate(above);
    if (lead + lag <= 0) {
      return middle;
    }
    Approximation one = low.contest().finishes().get(below).orElseThrow().rate();
    Approximation other = low.contest().finishes().get(above).orElseThrow().rate();
    double share = Math.max(0, Math.min(1, lead / (lead + lag)));
    return Approximation.bounded(
        low.value() + share * width,
        width * (Math.max(share, 1 - share) + one.margin(other, 2) / (lead + lag)));
  }
}
