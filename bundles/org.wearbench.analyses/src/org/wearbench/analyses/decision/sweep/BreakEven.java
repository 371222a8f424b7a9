package org.wearbench.analyses.decision.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearbench.analyses.decision.RivalCosts;
import org.wearbench.core.Run;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.work.ProgressReporter;

/**
 * A value of the first number at which the best policy changes.
 *
 * @param below the winner at lower values
 */
record BreakEven(int row, Approximation value, int below, int above) {
  private static final int HALVINGS = 8;

  /** Noise, or the many rows of a map, make further halvings a waste. */
  private static final int FEW_HALVINGS = 2;

  private record Point(double value, RivalCosts rivalCosts) {}

  /** Every change between neighbouring points, in order. */
  static List<BreakEven> all(SweepGrid grid, List<List<RivalCosts>> drawCosts, Run run) {
    double[] values = grid.first().values();
    int gaps = values.length - 1;
    ProgressReporter pace =
        new ProgressReporter("Finding where policies break even", grid.rows() * gaps, run);
    return run
        .parallel(
            grid.rows() * gaps,
            index -> {
              int row = index / gaps;
              int gap = index % gaps;
              Point low = new Point(values[gap], drawCosts.get(row).get(gap));
              boolean noisy =
                  low.rivalCosts().policyCosts().stream()
                      .flatMap(Optional::stream)
                      .anyMatch(cost -> cost.rate().simulated());
              List<BreakEven> found =
                  between(
                      grid,
                      row,
                      low,
                      new Point(values[gap + 1], drawCosts.get(row).get(gap + 1)),
                      noisy || grid.rows() > 1 ? FEW_HALVINGS : HALVINGS);
              pace.step();
              return found;
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static List<BreakEven> between(
      SweepGrid grid, int row, Point low, Point high, int halvings) {
    if (low.rivalCosts().winner() == high.rivalCosts().winner()) {
      return List.of();
    }
    double value = grid.first().input().nearest((low.value() + high.value()) / 2);
    if (halvings > 0 && low.value() < value && value < high.value()) {
      Point middle = new Point(value, grid.at(row, value));
      // A value that the study refuses, such as a date between two steps, shows nothing.
      if (middle.rivalCosts().problems().size()
          <= Math.max(low.rivalCosts().problems().size(), high.rivalCosts().problems().size())) {
        return Stream.concat(
                between(grid, row, low, middle, halvings - 1).stream(),
                between(grid, row, middle, high, halvings - 1).stream())
            .toList();
      }
    }
    return List.of(
        new BreakEven(
            row, crossing(low, high), low.rivalCosts().winner(), high.rivalCosts().winner()));
  }

  /**
   * Where the line through the differences of cost is 0; or else the middle, as when a constraint
   * makes the change.
   */
  private static Approximation crossing(Point low, Point high) {
    int below = low.rivalCosts().winner();
    int above = high.rivalCosts().winner();
    double width = high.value() - low.value();
    Approximation middle = Approximation.bounded(low.value() + width / 2, width / 2);
    if (below == RivalCosts.NONE
        || above == RivalCosts.NONE
        || !low.rivalCosts().ranked(above)
        || !high.rivalCosts().ranked(below)) {
      return middle;
    }
    double lead = low.rivalCosts().rate(above) - low.rivalCosts().rate(below);
    double lag = high.rivalCosts().rate(below) - high.rivalCosts().rate(above);
    if (lead + lag <= 0) {
      return middle;
    }
    Approximation one = low.rivalCosts().policyCosts().get(below).orElseThrow().rate();
    Approximation other = low.rivalCosts().policyCosts().get(above).orElseThrow().rate();
    double share = Math.max(0, Math.min(1, lead / (lead + lag)));
    return Approximation.bounded(
        low.value() + share * width,
        width * (Math.max(share, 1 - share) + one.margin(other, 2) / (lead + lag)));
  }
}
