package org.wearbench.data.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Row;
import org.wearbench.data.cells.Status;

/** Tells rows of data from comments, rules, totals, notes and repeated headers. */
final class RowFilter {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(grand |sub-?|sous-)?(totals?|totaux|sum|somme|mean|average|avg|moyenne|median|std"
              + " ?dev|ecart-type) ?:?");
  private static final Pattern HASH_NAME = Pattern.compile("#\\w+");
  private static final Pattern RULE = Pattern.compile("[-=_+:* ]{3,}");

  /** Whether units are named like #1, so that only "# " starts a comment. */
  private final boolean hashNames;

  private final boolean needsNumbers;

  RowFilter(List<Row> raw, boolean needsNumbers) {
    this.needsNumbers = needsNumbers;
    hashNames =
        2
                * raw.stream()
                    .filter(row -> HASH_NAME.matcher(row.first()).matches() && row.hasDatum())
                    .count()
            > raw.stream().filter(Row::hasDatum).count();
  }

  boolean isComment(Row row) {
    String first = row.first();
    if (Cells.isComment(first)) {
      return !(hashNames && HASH_NAME.matcher(first).matches());
    }
    return first.length() > 2
            && first.charAt(0) == first.charAt(first.length() - 1)
            && !Character.isLetterOrDigit(first.charAt(0))
            && Stream.of(row.cells())
                .allMatch(cell -> cell.isEmpty() || RULE.matcher(cell).matches())
        || first.startsWith("% ");
  }

  /**
   * Why a row below the header holds no data, or null if it does.
   *
   * @param written the header as it stands in the file
   * @param firstRow the first row of data
   */
  SkippedRows.@Nullable Reason reasonToSkip(Row row, Row written, Row firstRow) {
    String first = row.first();
    if (first.isEmpty()) {
      return SkippedRows.Reason.EMPTY;
    }
    if (Character.isDigit(first.charAt(0))) {
      return null;
    }
    if (isComment(row)) {
      return row.filled() > 1 && Cells.isDatum(row.cell(row.width() - 1))
          ? SkippedRows.Reason.COMMENTED_ROW
          : SkippedRows.Reason.COMMENT;
    }
    if (first.equalsIgnoreCase(written.first())
        && IntStream.range(0, row.width())
            .allMatch(i -> row.cell(i).equalsIgnoreCase(written.cell(i)))) {
      return SkippedRows.Reason.HEADER;
    }
    if ("tTsSmMaAgGeEéÉ".indexOf(first.charAt(0)) >= 0
        && !Character.isDigit(first.charAt(first.length() - 1))
        && SUMMARY.matcher(Cells.folded(first)).matches()) {
      return SkippedRows.Reason.SUMMARY;
    }
    boolean alone = row.filled() == 1 && Math.max(written.filled(), firstRow.filled()) > 1;
    return needsNumbers
            && alone
            && !row.hasDatum()
            && !Cells.isMissing(first)
            && Status.of(first).isEmpty()
        ? SkippedRows.Reason.NOTE
        : null;
  }

  /** A row without its mark of a comment. */
  static Row uncommented(Row row) {
    List<String> cells = new ArrayList<>(List.of(row.cells()));
    cells.set(0, cells.get(0).replaceFirst("^(#+|//|%%)\\s*", ""));
    return new Row(row.line(), cells.toArray(new String[0]));
  }
}
