package org.wearbench.core.data;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Table;

/**
 * Totals of running time and of failures. They hold no age of any unit, so they determine a
 * constant failure rate and nothing more.
 *
 * @since 1.1
 */
public record ExposureData(List<Total> totals) implements Dataset {
  /**
   * The failures of a group of units in its summed running time.
   *
   * @param line the line in the file, or 0
   */
  public record Total(double exposure, long failures, Covariates covariates, int line) {}

  /** Sorts the rows. */
  public ExposureData {
    totals =
        totals.stream()
            .sorted(
                Comparator.comparingDouble(Total::exposure)
                    .thenComparingLong(Total::failures)
                    .thenComparing(total -> total.covariates().toString()))
            .toList();
  }

  @Override
  public String kind() {
    return "lifetimes";
  }

  @Override
  public <T> T require(Class<T> type, String wanted) {
    return as(type)
        .orElseThrow(
            () ->
                new Problem(
                    "dataset",
                    "The data are totals of running time and failures, without the age of any unit. They give only a constant rate: fit the process \"exponential\", or give a row for each unit."));
  }

  @Override
  public Rows asRows() {
    List<String> names =
        totals.stream()
            .limit(1)
            .flatMap(total -> total.covariates().byName().keySet().stream())
            .toList();
    return Rows.of(
        Rows.columns(
            names,
            new Table.Column("time", "Running time", "{time}"),
            new Table.Column("failures", "Failures", "")),
        totals.size(),
        row ->
            totals
                .get(row)
                .covariates()
                .after(
                    names,
                    Cell.of(totals.get(row).exposure()),
                    Cell.of(totals.get(row).failures())));
  }

  @Override
  public int lineOf(int row) {
    return totals.get(row).line();
  }

  @Override
  public Optional<Dataset> keeping(IntPredicate row) {
    return Optional.of(
        new ExposureData(
            IntStream.range(0, totals.size()).filter(row).mapToObj(totals::get).toList()));
  }
}
