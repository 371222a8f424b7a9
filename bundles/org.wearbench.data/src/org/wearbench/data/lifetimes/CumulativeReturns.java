package org.wearbench.data.lifetimes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.result.Message;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.columns.NumberColumn;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.sheet.Answer;
import org.wearbench.data.sheet.Sheet;

/** Returns in a warranty table that are counted since shipping, and not in each period. */
final class CumulativeReturns {
  private static final String RETURNS = "returns";
  private static final String CUMULATIVE = "cumulative";

  /** Counts by period may well never fall over fewer steps than this. */
  private static final int FEWEST_STEPS = 6;

  static final Parameter PARAMETER =
      ReadOptions.choice(
          RETURNS,
          "Meaning of the returns",
          "Whether a cell of a warranty table counts the returns of its period, or all since shipping. Left out, those of its period.",
          "by-period",
          CUMULATIVE);

  private CumulativeReturns() {}

  static boolean areIn(Sheet sheet) {
    return sheet.options().optionalText(RETURNS).equals(Optional.of(CUMULATIVE));
  }

  /**
   * Turns cumulative returns into those of each period, in place; or warns that they may be such.
   *
   * @param sample the returns of the first rows
   */
  static void settle(LoadedColumns body, List<double[]> sample, List<NumberColumn> returns) {
    Sheet sheet = body.sheet();
    if (areIn(sheet)) {
      IntStream.range(0, body.size()).forEach(row -> takeDifferences(body, returns, row));
    } else if (!sheet.options().has(RETURNS) && neverFall(sample)) {
      if (sheet.titles().stream()
          .flatMap(row -> Header.of(row).stream())
          .anyMatch(Topic.TOTAL::isIn)) {
        sheet.ask(
            List.of(
                Answer.of(RETURNS, CUMULATIVE, "each cell counts all returns since shipping"),
                Answer.of(RETURNS, "by-period", "each cell counts the returns of its period")));
      }
      body.result()
          .add(
              new Message(
                  Message.Severity.WARNING,
                  "The returns never fall along a row, and were taken as those of each period. If they are counted since shipping, set returns=\"cumulative\"; if not, returns=\"by-period\".",
                  RETURNS));
    }
  }

  private static boolean neverFall(List<double[]> rows) {
    double[] steps =
        rows.stream()
            .map(row -> Arrays.stream(row).filter(Double::isFinite).toArray())
            .flatMapToDouble(
                row -> IntStream.range(1, row.length).mapToDouble(i -> row[i] - row[i - 1]))
            .toArray();
    return steps.length >= FEWEST_STEPS && Arrays.stream(steps).allMatch(step -> step >= 0);
  }

  private static void takeDifferences(LoadedColumns body, List<NumberColumn> returns, int row) {
    double before = 0;
    for (NumberColumn column : returns) {
      double total = column.get(row);
      if (total < before) {
        throw body.at(
            row,
            column,
            "cumulative returns cannot fall. Correct the cell, or set returns=\"by-period\".");
      }
      column.values().set(row, total - before);
      before = Double.isNaN(total) ? before : total;
    }
  }
}
