package org.wearbench.engine.review;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearbench.core.Lazy;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;

/**
 * The simulation error of figures that state none, such as a bootstrap's p-value: how far they move
 * when the element is computed with other seeds. It is measured only when a figure would otherwise
 * differ. What does not depend on the seed gets no margin.
 */
final class SeedSpread {
  /** For a result that is not computed again. */
  static final SeedSpread NONE = new SeedSpread(List::of);

  /** How many seeds are compared, the study's own among them. */
  static final int SEEDS = 5;

  /** Two normal draws are further apart than so many ranges of five about once in 1,000. */
  private static final double RANGES = 5;

  private final Lazy<List<Result>> results;

  SeedSpread(Supplier<List<Result>> results) {
    this.results = new Lazy<>(results::get);
  }

  /** The margin of some figure of a value. */
  double ofValue(String name, ToDoubleFunction<Quantity> figure) {
    return margin(
        results.get().stream().flatMap(result -> result.value(name).stream()).mapToDouble(figure));
  }

  /**
   * The margin of each cell of a column: its own or the column's mean, so that a long table does
   * not fail by chance.
   */
  double[] ofColumn(String table, int column, int rows) {
    List<Table> tables =
        results.get().stream()
            .flatMap(result -> result.table(table).stream())
            .filter(each -> column < each.columns().size())
            .toList();
    double[] own =
        IntStream.range(0, rows)
            .mapToDouble(
                row ->
                    margin(
                        tables.stream()
                            .filter(each -> row < each.rows().size())
                            .map(each -> each.rows().get(row).get(column))
                            .filter(Cell.Figure.class::isInstance)
                            .mapToDouble(cell -> ((Cell.Figure) cell).value())))
            .toArray();
    double mean = Arrays.stream(own).average().orElse(0);
    return Arrays.stream(own).map(margin -> Math.max(margin, mean)).toArray();
  }

  /** Whether some part of the result depends on the seed. */
  <T> boolean varies(Function<Result, T> part) {
    return results.get().stream().map(part).distinct().count() > 1;
  }

  private static double margin(DoubleStream figures) {
    DoubleSummaryStatistics range = figures.filter(Double::isFinite).summaryStatistics();
    return range.getCount() < 2 ? 0 : RANGES * (range.getMax() - range.getMin());
  }
}
