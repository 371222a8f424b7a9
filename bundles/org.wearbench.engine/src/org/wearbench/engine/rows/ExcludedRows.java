package org.wearbench.engine.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;

/** Leaves out of a dataset what its exclusions name, and accounts for it. */
public final class ExcludedRows {
  /** The warning spells out so many, and leaves more to the table. */
  private static final int MOST_NAMED = 3;

  private ExcludedRows() {}

  /**
   * The data that are left.
   *
   * @throws Problem if an exclusion names no row, or none would be left
   */
  public static Dataset apply(List<Exclusion> exclusions, RowFinder finder, ResultBuilder result) {
    BitSet taken = new BitSet();
    Table.Builder table =
        Table.builder("excluded", "Excluded from every calculation")
            .column("what", "What", "")
            .column("rows", "Rows", "")
            .column("reason", "Reason", "");
    List<String> sentences = new ArrayList<>();
    for (Exclusion exclusion : exclusions) {
      int[] rows = finder.rowsOf(exclusion, taken);
      Arrays.stream(rows).forEach(taken::set);
      String what =
          exclusion.isOfRow() && rows.length > 0 ? finder.words(rows[0]) : exclusion.words();
      table.row(Cell.of(what), Cell.of(rows.length), Cell.of(exclusion.reason()));
      sentences.add(what + " (" + exclusion.reason() + ")");
    }
    if (taken.cardinality() == finder.size()) {
      throw new Problem(Exclusion.TAG, "Every row is excluded. Remove an exclusion.");
    }
    Dataset kept =
        finder
            .data()
            .keeping(row -> !taken.get(row))
            .orElseThrow(
                () ->
                    new Problem(
                        Exclusion.TAG,
                        "Data of the kind \""
                            + finder.data().kind()
                            + "\" cannot leave rows out. Remove the exclusions, and the rows from a copy of the file."));
    result
        .add(Quantity.of("excluded", "Rows excluded", "", taken.cardinality()))
        .add(table.build())
        .warn(
            Digits.of(taken.cardinality())
                + " of "
                + Digits.of(finder.size())
                + " rows "
                + (taken.cardinality() == 1 ? "is" : "are")
                + " excluded: "
                + sentences.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                + (sentences.size() > MOST_NAMED
                    ? "; and others, which the table of exclusions lists."
                    : "."));
    return kept;
  }
}
