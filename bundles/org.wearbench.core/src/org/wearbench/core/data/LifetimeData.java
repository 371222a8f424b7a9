package org.wearbench.core.data;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Table;

/**
 * Ages at failure or removal, sorted so that nothing depends on the order of the rows.
 *
 * @since 1.0
 */
public record LifetimeData(List<Life> lives) implements Dataset {
  /**
   * {@code count} units whose lives lie in ({@code lower}, {@code upper}]. Equal ends are an exact
   * failure, an infinite upper end a unit still running, and a lower end of 0 a failure before
   * {@code upper}.
   *
   * @param entry the age at which observation began
   * @param mode the failure mode, or the empty text
   * @param line the line in the file, or 0
   */
  public record Life(
      double lower,
      double upper,
      double entry,
      long count,
      String mode,
      Covariates covariates,
      int line) {
    /** One unit, observed from new, that failed or was still running at an age. */
    public static Life of(double age, boolean failed) {
      return new Life(age, failed ? age : Double.POSITIVE_INFINITY, 0, 1, "", Covariates.NONE, 0);
    }

    /** Whether the failure was seen, exactly or not. */
    public boolean failed() {
      return Double.isFinite(upper);
    }

    /** Whether the age at failure is known exactly. */
    public boolean exact() {
      return lower == upper;
    }
  }

  /** Sorts the rows. */
  public LifetimeData {
    lives =
        RowList.sorted(
            lives,
            Comparator.comparingDouble(Life::lower)
                .thenComparingDouble(Life::upper)
                .thenComparingDouble(Life::entry)
                .thenComparingLong(Life::count)
                .thenComparing(Life::mode));
  }

  @Override
  public String kind() {
    return "lifetimes";
  }

  @Override
  public Rows asRows() {
    List<String> names =
        lives.stream()
            .limit(1)
            .flatMap(life -> life.covariates().byName().keySet().stream())
            .toList();
    return Rows.of(
        Rows.columns(
            names,
            new Table.Column("time", "Age", "{time}"),
            new Table.Column("event", "Status", ""),
            new Table.Column("upper", "Failed by", "{time}"),
            new Table.Column("entry", "Entry", "{time}"),
            new Table.Column("count", "Count", ""),
            new Table.Column("mode", "Mode", "")),
        lives.size(),
        row -> {
          Life life = lives.get(row);
          boolean interval = life.failed() && !life.exact();
          return life.covariates()
              .after(
                  names,
                  Cell.of(life.lower()),
                  Cell.of(interval ? "failed later" : life.failed() ? "failed" : "running"),
                  interval ? Cell.of(life.upper()) : Cell.EMPTY,
                  Cell.of(life.entry()),
                  Cell.of(life.count()),
                  Cell.of(life.mode()));
        });
  }

  @Override
  public int lineOf(int row) {
    return lives.get(row).line();
  }

  @Override
  public Optional<Dataset> keeping(IntPredicate row) {
    int[] kept = IntStream.range(0, lives.size()).filter(row).toArray();
    return Optional.of(new LifetimeData(RowList.inOrder(kept.length, i -> lives.get(kept[i]))));
  }
}
