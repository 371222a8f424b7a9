package org.wearbench.data.sheet;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Dates;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Numeral;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Row;
import org.wearbench.data.cells.Status;

/** Finds where the table starts among the first rows, which hold no comment or empty row. */
final class HeaderSearch {
  private static final int SEARCHED = 500;
  private static final Pattern PIECES =
      Pattern.compile("(?i)pcs?\\.?|pieces|ea|each|units|qty|count");
  private final List<Row> rows;

  /** The number of filled cells in a full row of data. */
  private final int usual;

  /** The width that three rows of data in four reach, or 0 without numbers. */
  private final int narrowest;

  HeaderSearch(List<Row> rows) {
    this.rows = rows;
    List<Row> data = rows.stream().limit(2L * SEARCHED).filter(row -> !isWords(row)).toList();
    int[] widths = data.stream().mapToInt(Row::width).sorted().toArray();
    narrowest = widths.length == 0 ? 0 : widths[widths.length / 4];
    int[] filled = data.stream().mapToInt(Row::filled).sorted().toArray();
    usual =
        filled.length == 0
            ? rows.stream().mapToInt(Row::filled).max().orElse(0)
            : filled[filled.length * 3 / 4];
  }

  /**
   * Spaces cut a title such as "Test rig 12" into what looks like a row. It starts with two words,
   * where the later rows do not.
   */
  static List<Row> withoutCutTitles(List<Row> rows) {
    Predicate<Row> wordy =
        row ->
            row.filled() > 2
                && Stream.of(row.cell(0), row.cell(1))
                    .allMatch(cell -> !Cells.isDatum(cell) && !Cells.isMissing(cell))
                && 2 * Stream.of(row.cells()).filter(Cells::isDatum).count() < row.filled();
    List<Row> numbered = rows.stream().filter(Row::hasDatum).toList();
    if (numbered.isEmpty()
        || numbered.subList(numbered.size() / 2, numbered.size()).stream().anyMatch(wordy)) {
      return rows;
    }
    Set<Row> titles =
        numbered.stream().takeWhile(wordy).filter(row -> !isWords(row)).collect(Collectors.toSet());
    return rows.stream().filter(row -> !titles.contains(row)).toList();
  }

  /** Whether a row could be a header: it holds no numbers, or few beside the name of a time. */
  static boolean isWords(Row row) {
    if (!row.hasDatum()) {
      return true;
    }
    return row.filled() > 2
        && 2 * Stream.of(row.cells()).filter(Cells::isDatum).count() < row.filled()
        && Stream.of(row.cells()).anyMatch(cell -> cell.matches("(?i)t|time|temps|hours|date"));
  }

  /** The index of the header, if it is one of words. */
  OptionalInt header() {
    boolean numbers = rows.stream().anyMatch(row -> !isWords(row));
    int best = -1;
    int widestAbove = 0;
    int dataAbove = 0;
    for (int i = 0; i < Math.min(SEARCHED, rows.size()); i++) {
      Row row = rows.get(i);
      if (!isWords(row)) {
        // Details of an export, such as "Threshold,10", start with a word and are not many.
        if (Cells.isDatum(row.first()) && row.filled() > 1 && 2 * row.filled() > usual
            || ++dataAbove > SEARCHED / 5) {
          break;
        }
        widestAbove = Math.max(widestAbove, row.filled());
      } else if (isWide(row)
          && !isSentence(row)
          && (row.filled() > widestAbove
              || row.filled() == widestAbove && known(row) > 0 && hasTime(row))
          && (i + 1 < rows.size() || i == 0)
          && (best < 0
              || isBetter(
                  i,
                  best,
                  numbers && (dataAbove == 0 || hasTime(row) && !hasTime(rows.get(best)))))) {
        best = i;
      }
    }
    return best < 0 ? belowDetails() : OptionalInt.of(best);
  }

  /**
   * A plain header below details that hold numbers. None of those may be shaped like a row of the
   * table.
   */
  private OptionalInt belowDetails() {
    return IntStream.range(1, Math.min(SEARCHED / 5, rows.size() - 1))
        .filter(
            i ->
                !rows.get(i).hasDatum()
                    && rows.get(i).filled() > 1
                    && hasTime(rows.get(i))
                    && known(rows.get(i)) > 3)
        .limit(1)
        .filter(
            i ->
                rows.subList(0, i).stream()
                    .noneMatch(above -> shape(above).equals(shape(rows.get(i + 1)))))
        .findFirst();
  }

  private static List<Boolean> shape(Row row) {
    return Stream.of(row.cells())
        .limit(row.width())
        .map(cell -> Numeral.parse(cell) != null)
        .toList();
  }

  /** The index of the first row of a table without a header of words. */
  int start() {
    int start = 0;
    while (start < rows.size() - 1
        && (isWords(rows.get(start))
            || !isWide(rows.get(start)) && isTitle(rows.get(start), rows.get(start + 1)))) {
      start++;
    }
    return start;
  }

  /** Whether a row gives the units of the header above it. */
  static boolean isUnits(Row row, Row header) {
    int units = 0;
    for (int i = 0; i < row.cells().length; i++) {
      String cell = row.cell(i);
      if (Cells.isDatum(cell)
          || Status.of(cell).isPresent() && Header.of(header.cell(i)).strength(Role.EVENT) > 0) {
        return false;
      }
      // "Units" is a header too, but not in column after column.
      boolean pieces =
          PIECES.matcher(cell).matches()
              && (cell.equals(row.cell(i + 1)) || i > 0 && cell.equals(row.cell(i - 1)));
      units += Header.isUnit(cell) || pieces ? 1 : 0;
    }
    return units > 0 && 2 * units >= row.filled();
  }

  /** A short row starts with a word, or with a date where the table starts with a number. */
  private static boolean isTitle(Row row, Row next) {
    return !Cells.isDatum(row.first())
        || Dates.isDate(row.first()) && Numeral.parse(next.first()) != null;
  }

  /** A title that its commas or spaces have cut up names no time, and does not fit the columns. */
  private boolean isSentence(Row row) {
    boolean spaced = Stream.of(row.cells()).anyMatch(cell -> cell.contains(" "));
    boolean punctuated =
        Stream.of(row.cells()).anyMatch(cell -> cell.endsWith(",") || cell.endsWith(":"));
    return !hasTime(row)
        && narrowest > 0
        && (spaced && row.cells().length < narrowest || punctuated && !spaced && row.filled() > 2);
  }

  private boolean isWide(Row row) {
    return 2 * row.filled() > usual;
  }

  private boolean isBetter(int index, int best, boolean aboveData) {
    Row row = rows.get(index);
    Row rival = rows.get(best);
    if (index == best + 1 && isUnits(row, rival) && (row.filled() > 1 || !hasTime(row))) {
      return false;
    }
    if (row.filled() != rival.filled()) {
      return row.filled() > rival.filled() && (aboveData || known(row) > known(rival))
          || aboveData && known(row) > known(rival) && hasTime(row);
    }
    return known(row) > known(rival) || aboveData && known(rival) == 0 && row.filled() == 1;
  }

  private static boolean hasTime(Row row) {
    return Stream.of(row.cells()).anyMatch(cell -> Header.of(cell).strength(Role.TIME) > 0);
  }

  private static int known(Row row) {
    return Stream.of(row.cells())
        .limit(SEARCHED)
        .map(Header::of)
        .mapToInt(header -> Stream.of(Role.values()).mapToInt(header::strength).max().orElse(0))
        .sum();
  }
}
