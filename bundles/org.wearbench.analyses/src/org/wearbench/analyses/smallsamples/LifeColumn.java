package org.wearbench.analyses.smallsamples;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.TableData;
import org.wearbench.core.kind.Domain;

/** Reads lives from a table. */
public final class LifeColumn {
  private static final List<String> FAILED = List.of("1", "true", "f", "failed", "failure");
  private static final List<String> RUNNING =
      List.of("0", "false", "s", "c", "censored", "suspended", "running");

  private static final List<String> TRUTHS = List.of("0", "1", "false", "true");

  /** A life that has ended, or is known only to be longer; with its line in the file. */
  public record Life(double length, boolean failed, int line) {}

  private LifeColumn() {}

  /**
   * The life in each row.
   *
   * @throws Problem naming the line of one that is not positive, or whose status is unknown
   */
  public static List<Life> of(TableData table) {
    int column =
        table.headers().size() == 1
            ? 0
            : table.column(
                "lifetime", "duration", "life", "time", "age", "hours", "durée", "temps");
    OptionalInt failed = table.find("event", "status", "failed", "failure", "statut", "état");
    OptionalInt status =
        failed.isPresent() ? failed : table.find("censored", "suspended", "running", "censuré");
    // Under "censored", a yes is a unit still running.
    boolean inverted = failed.isEmpty() && status.isPresent();
    return IntStream.range(0, table.rows().size())
        .mapToObj(
            row -> {
              int line = table.lines()[row];
              double length = table.number(row, column);
              if (!Domain.POSITIVE.contains(length)) {
                throw new Problem(
                    "dataset",
                    "Line "
                        + line
                        + ": a life must be above 0, not "
                        + Digits.of(length)
                        + ". Correct it or remove the row.");
              }
              String word =
                  status.isPresent()
                      ? table.text(row, status.getAsInt()).toLowerCase(Locale.ROOT)
                      : "1";
              if (!FAILED.contains(word) && !RUNNING.contains(word)) {
                throw new Problem(
                    "dataset",
                    "Line "
                        + line
                        + ": the status \""
                        + word
                        + "\" is not known. Write 1 for a failure and 0 for a unit still running.");
              }
              return new Life(
                  length, FAILED.contains(word) != (inverted && TRUTHS.contains(word)), line);
            })
        .toList();
  }
}
