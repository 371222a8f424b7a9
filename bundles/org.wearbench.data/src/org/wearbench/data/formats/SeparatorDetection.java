package org.wearbench.data.formats;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Dates;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Row;
import org.wearbench.data.cells.Status;

/** Finds the separator from the first lines of a text. */
final class SeparatorDetection {
  private static final int JUDGED = 100;
  private static final Pattern SEVERAL =
      Pattern.compile("\" +\"|\\d +-?\\d++(?![:/-])|\\S  +-?\\d");

  /**
   * How well a separator cuts the lines.
   *
   * @param headed whether a line of words has as many cells as the rows
   * @param data the number of cells that are numbers, dates or statuses
   * @param clean whether all cells are
   */
  private record Candidate(Separator separator, boolean headed, long data, boolean clean) {}

  private SeparatorDetection() {}

  static Separator detect(List<String> head) {
    List<String> lines = head.stream().filter(line -> !line.isBlank()).toList();
    List<String> plain = lines.stream().filter(line -> !Cells.isComment(line.strip())).toList();
    List<String> usable = plain.size() < 2 ? lines : plain;
    List<String> numeric =
        usable.stream().filter(line -> line.chars().anyMatch(Character::isDigit)).toList();
    List<String> rows = numeric.isEmpty() ? usable : numeric;
    // Titles come first, so the later lines are the surer ones.
    List<String> body = rows.subList(Math.max(rows.size() / 3, rows.size() - JUDGED), rows.size());
    List<String> top = usable.subList(0, Math.min(JUDGED, usable.size()));
    Optional<Separator> headed =
        Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
            .filter(separator -> cutsPlainHeader(separator, top))
            .findFirst();
    if (headed.isPresent()) {
      return headed.get();
    }
    List<Candidate> trials =
        Stream.of(Separator.values())
            .flatMap(separator -> trial(separator, top, body).stream())
            .toList();
    if (trials.isEmpty() || isOneColumn(trials, top, body)) {
      // Empty cells may be all that there is beside a single column.
      return Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
          .filter(
              separator ->
                  trials.isEmpty()
                      && cut(separator, usable).anyMatch(row -> row.cells().length > 1)
                      && (separator != Separator.COMMA || !isOneColumnOfDecimals(top, body)))
          .findFirst()
          .or(() -> ofRaggedRows(top))
          .orElse(Separator.NONE);
    }
    Candidate best = trials.get(0);
    for (Candidate other : trials) {
      boolean weak =
          best.data() == 0
              || best.separator() == Separator.COMMA && !best.headed()
              || best.separator() == Separator.ALIGNED && !(best.headed() && !other.headed());
      if (weak
              && (other.data() > best.data()
                  || other.data() == best.data() && other.headed() && !best.headed())
              && (!best.headed() || best.separator().isBlank())
          || best.separator() == Separator.COMMA
              && !best.clean()
              && other.clean()
              && other.data() > best.data()) {
        best = other;
      }
    }
    return best.separator();
  }

  /**
   * Whether it cuts a line into a time and other headers, and the next two into as many cells, of
   * which several are numbers.
   */
  private static boolean cutsPlainHeader(Separator separator, List<String> top) {
    List<Row> rows = cut(separator, top).toList();
    return IntStream.range(0, rows.size() - 2)
        .anyMatch(
            i ->
                !rows.get(i).hasDatum()
                    && rows.subList(i + 1, i + 3).stream()
                        .allMatch(
                            row ->
                                row.width() == rows.get(i).width()
                                    && Stream.of(row.cells()).filter(Cells::isDatum).count() > 1)
                    && Stream.of(rows.get(i).cells())
                            .filter(cell -> Header.of(cell).isKnown())
                            .count()
                        > 1
                    && Stream.of(rows.get(i).cells())
                        .anyMatch(cell -> Header.of(cell).strength(Role.TIME) > 1));
  }

  /**
   * Whether a cell holds several numbers, as when a line that spaces separate is cut at its decimal
   * commas.
   */
  private static boolean isMiscut(Row row) {
    return Stream.of(row.cells())
        .anyMatch(cell -> SEVERAL.matcher(cell).find() && !Cells.isDatum(cell));
  }

  /** Whether a row holds one number beside empty cells, under a first line that names them all. */
  private static boolean isBesideGaps(Separator separator, Row row, List<String> top) {
    return row.cells().length > 1
        && row.hasDatum()
        && cut(separator, top.subList(0, 1))
            .anyMatch(first -> first.filled() == row.cells().length && !first.hasDatum());
  }

  private static Optional<Candidate> trial(
      Separator separator, List<String> top, List<String> body) {
    List<Row> rows =
        cut(separator, body)
            .filter(
                row ->
                    (row.filled() > 1 || isBesideGaps(separator, row, top))
                        && !row.first().endsWith(",")
                        && !row.first().endsWith(";"))
            .toList();
    if (rows.isEmpty()
        || 2 * rows.size() < body.size()
        || separator == Separator.COMMA
            && 2 * rows.stream().filter(SeparatorDetection::isMiscut).count() > rows.size()) {
      return Optional.empty();
    }
    int width = rows.stream().mapToInt(Row::width).max().orElseThrow();
    int usual =
        rows.stream().mapToInt(Row::width).sorted().skip(rows.size() / 2).findFirst().orElseThrow();
    boolean headed =
        cut(separator, top)
            .anyMatch(
                row ->
                    (row.width() == width || row.width() == usual)
                        && !row.hasDatum()
                        && !isMiscut(row));
    long data =
        rows.stream()
            .flatMap(row -> Stream.of(row.cells()))
            .filter(
                cell ->
                    Cells.isDatum(cell)
                        || Status.of(cell).isPresent()
                        || Status.truth(cell).isPresent())
            .count();
    return Optional.of(
        new Candidate(separator, headed, data, data == rows.stream().mapToInt(Row::filled).sum()));
  }

  /**
   * 17,88 or 1 250 or a date with its time is one cell if the header is, or if not every line is
   * cut alike.
   */
  private static boolean isOneColumn(List<Candidate> trials, List<String> top, List<String> body) {
    Separator first = trials.get(0).separator();
    if (!body.stream().allMatch(line -> Cells.isDatum(Cells.clean(line)))
        || first == Separator.TAB
        || first == Separator.COMMA && trials.get(0).headed()) {
      return false;
    }
    List<Row> words = cut(Separator.NONE, top).filter(row -> !row.hasDatum()).toList();
    if (words.isEmpty()) {
      return cut(first, top).anyMatch(row -> row.filled() == 1)
          || body.stream().allMatch(line -> Dates.isDate(line.strip()));
    }
    return !trials.get(0).headed() && Header.of(words.get(words.size() - 1).first()).isKnown()
        || cut(first, body).anyMatch(row -> row.filled() == 1);
  }

  private static boolean isOneColumnOfDecimals(List<String> top, List<String> body) {
    return body.stream().allMatch(line -> Cells.isDatum(Cells.clean(line)))
        && cut(Separator.COMMA, top).noneMatch(row -> row.filled() > 1 && !row.hasDatum());
  }

  private static Stream<Row> cut(Separator separator, List<String> lines) {
    return lines.stream()
        .flatMap(
            line -> {
              String[] cells = separator.split(line);
              return cells == null ? Stream.empty() : Stream.of(new Row(0, cells));
            });
  }

  /** Without a header, a line that holds several numbers shows that 620,1100 holds two. */
  private static Optional<Separator> ofRaggedRows(List<String> top) {
    if (cut(Separator.NONE, top.stream().limit(1).toList())
        .anyMatch(row -> row.first().chars().noneMatch(Character::isDigit))) {
      return Optional.empty();
    }
    List<String> several = top.stream().filter(line -> !Cells.isDatum(Cells.clean(line))).toList();
    return Stream.of(Separator.COMMA, Separator.SPACE)
        .filter(
            separator ->
                cut(separator, several)
                    .anyMatch(
                        row ->
                            row.filled() > 2
                                && Stream.of(row.cells()).skip(1).allMatch(Cells::isDatum)))
        .findFirst();
  }
}
