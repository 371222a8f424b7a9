package org.wearbench.engine.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.data.SourceRows;
import org.wearbench.core.data.SourceRows.Line;
import org.wearbench.model.Attributes;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Characters;
import org.wearbench.model.study.Tag;

/**
 * The cells of a dataset as a user edits them. Immutable. Lines that are not edited keep their
 * text. Rows count from 0 and leave out the header; the row after the last is there to be typed in.
 */
public final class CellGrid {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\s*[-+]?[\\d. ]*,?\\d+\\s*");
  private static final Line BLANK = new Line(0, "", List.of());

  private final SourceRows source;
  private final DatasetKind kind;
  private final List<Line> lines;

  /** The place of the header among the lines, or -1. */
  private final int header;

  private final int width;

  /** The grid of some lines. */
  public CellGrid(SourceRows source, DatasetKind kind) {
    this(
        source,
        kind,
        source.lines(),
        IntStream.range(0, source.lines().size())
            .filter(i -> source.lines().get(i).number() == source.headerLine())
            .findFirst()
            .orElse(-1));
  }

  private CellGrid(SourceRows source, DatasetKind kind, List<Line> lines, int header) {
    this.kind = kind;
    this.source = source;
    this.lines = lines;
    this.header = header;
    width = Math.max(1, lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0));
  }

  /** The number of rows. */
  public int size() {
    return lines.size() - (header < 0 ? 0 : 1);
  }

  /** The number of columns. */
  public int width() {
    return width;
  }

  /** A column's header, or the empty text. */
  public String header(int column) {
    return header < 0 ? "" : lines.get(header).cell(column);
  }

  /** A row. Its number is 0 until it has been read from the study. */
  public Line row(int row) {
    return row < size() ? lines.get(place(row)) : BLANK;
  }

  /** With a header set, which may add a column. */
  public CellGrid withHeader(int column, String text) {
    List<Line> next = new ArrayList<>(lines);
    if (header < 0) {
      next.add(0, BLANK);
    }
    int at = Math.max(0, header);
    next.set(at, changed(next.get(at), column, List.of(text)));
    return new CellGrid(source, kind, next, at);
  }

  /** With a block of cells put in from a place on. */
  public CellGrid with(int row, int column, List<List<String>> cells) {
    List<Line> next = new ArrayList<>(lines);
    boolean usual = header >= 0 && lines.get(header).cells().equals(kind.usualHeaders());
    for (int i = 0; i < cells.size(); i++) {
      int at = place(row + i);
      while (next.size() <= at) {
        next.add(BLANK);
      }
      boolean isNew =
          usual && next.get(at).text().isEmpty() && !String.join("", cells.get(i)).isBlank();
      next.set(
          at,
          changed(isNew ? new Line(0, "", kind.usualRow()) : next.get(at), column, cells.get(i)));
    }
    return new CellGrid(source, kind, next, header);
  }

  /**
   * With copied text put in. A line of headers replaces those of an empty grid, and is passed over
   * if it repeats them.
   */
  public CellGrid pasted(int row, int column, String clipboard) {
    List<List<String>> cells = cut(clipboard);
    if (cells.isEmpty()) {
      throw new Problem("The clipboard holds no cells. Copy some rows first.");
    }
    List<String> first = cells.get(0);
    List<List<String>> rest = cells.subList(1, cells.size());
    if (IntStream.range(0, first.size())
        .allMatch(i -> first.get(i).equalsIgnoreCase(header(column + i)))) {
      return with(row, column, rest);
    }
    if (size() == 0
        && column == 0
        && !rest.isEmpty()
        && first.stream().noneMatch(cell -> cell.matches("[-+.\\d].*"))) {
      return new CellGrid(source, kind, List.of(changed(BLANK, 0, first)), 0).with(0, 0, rest);
    }
    return with(row, column, cells);
  }

  /** Without some rows. */
  public CellGrid without(int... rows) {
    Set<Integer> gone = Arrays.stream(rows).mapToObj(this::place).collect(Collectors.toSet());
    return new CellGrid(
        source,
        kind,
        IntStream.range(0, lines.size())
            .filter(i -> !gone.contains(i))
            .mapToObj(lines::get)
            .toList(),
        header - (int) gone.stream().filter(i -> i < header).count());
  }

  /** Makes these the embedded rows of a dataset, in the place of its file or its earlier rows. */
  public void writeInto(Tag dataset) {
    Tags.unset(dataset, Attributes.SOURCE);
    source.attributes().forEach((name, value) -> Attributes.set(dataset, name, value));
    // Blank lines at the top of embedded rows do not count.
    List<Line> written = lines.stream().dropWhile(line -> line.text().isBlank()).toList();
    if (!Attributes.get(dataset, "headerLine").isEmpty() && header >= 0) {
      long above =
          lines.stream()
              .limit(header)
              .skip(lines.size() - written.size())
              .mapToLong(line -> Math.max(1, line.text().lines().count()))
              .sum();
      Attributes.set(dataset, "headerLine", Long.toString(above + 1));
    }
    dataset.getChildren().removeIf(Characters.class::isInstance);
    Tags.appendText(
        dataset, written.stream().map(Line::text).collect(Collectors.joining("\n", "\n", "\n  ")));
  }

  /** Gives a new dataset its headers, and no rows yet. */
  public static void start(Tag dataset, DatasetKind kind) {
    if (!kind.usualHeaders().isEmpty()) {
      Tags.appendText(dataset, "\n" + String.join("\t", kind.usualHeaders()) + "\n  ");
    }
  }

  private int place(int row) {
    return header >= 0 && row >= header ? row + 1 : row;
  }

  private Line changed(Line old, int column, List<String> texts) {
    List<String> cells = new ArrayList<>(old.cells());
    cells.addAll(Collections.nCopies(Math.max(0, column + texts.size() - cells.size()), ""));
    for (int i = 0; i < texts.size(); i++) {
      cells.set(column + i, Tags.writable(texts.get(i).strip()));
    }
    return new Line(
        old.number(),
        cells.stream().map(this::quoted).collect(Collectors.joining(source.separator())),
        List.copyOf(cells));
  }

  private String quoted(String cell) {
    return cell.contains(source.separator())
            || cell.chars().anyMatch(letter -> "\"#\n".indexOf(letter) >= 0)
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }

  /**
   * Spreadsheets copy with tabs. A comma separates cells only where it cannot be a decimal mark.
   */
  private static List<List<String>> cut(String clipboard) {
    List<String> texts = clipboard.stripTrailing().lines().toList();
    boolean numbers =
        texts.stream()
                .skip(texts.size() > 1 ? 1 : 0)
                .allMatch(text -> DECIMAL_COMMA.matcher(text).matches())
            && texts.stream()
                .limit(1)
                .allMatch(text -> !text.contains(",") || DECIMAL_COMMA.matcher(text).matches());
    char separator =
        clipboard.contains("\t") || numbers ? '\t' : clipboard.contains(";") ? ';' : ',';
    return texts.stream().map(text -> cut(text, separator)).toList();
  }

  private static List<String> cut(String text, char separator) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    boolean quoted = false;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || text.charAt(at) == separator && !quoted) {
        String cell = text.substring(start, at).strip();
        cells.add(
            cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
                ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                : cell);
        start = at + 1;
      } else if (text.charAt(at) == '"' && text.substring(start).stripLeading().startsWith("\"")) {
        quoted = !quoted;
      }
    }
    return cells;
  }
}
