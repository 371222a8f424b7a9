package org.wearbench.ui.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.wearbench.core.result.Cell;
import org.wearbench.report.TextPage;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/**
 * Some rows of a grid, in a table that wraps its text to its width. Only what still does not fit is
 * scrolled to.
 */
final class WrappingTable {
  private static final int ROWS_IN_SIGHT = 20;
  private static final int ROWS_MEASURED = 30;
  private static final int CELL_MARGIN = 14;
  private static final int ROW_MARGIN = 6;
  private static final int HEADINGS_MARGIN = 18;
  private static final int BAR = 16;
  private static final int BORDER = 3;
  private static final int ROOM = 100;

  /** Wrapped entries are never narrower than this, since a word to a line cannot be read. */
  private static final int NARROWEST_WRAPPED = 130;

  /** Only GTK gives each row of a table its own height, and headings more than one line. */
  private static final boolean WRAPS = "gtk".equals(SWT.getPlatform());

  private final Table table;
  private final List<ColumnWidths.WidthRange> needs = new ArrayList<>();
  private final boolean isShort;
  private final int lineHeight;
  private DisplayTable grid;
  private int first;
  private int fittedWidth;

  /**
   * The table at some width. Long tables have no rows here: theirs are made when they come into
   * sight.
   */
  private record TableLayout(int[] widths, List<String> headings, List<List<String>> rows) {}

  WrappingTable(Composite parent, DisplayTable grid) {
    this.grid = grid;
    isShort = grid.size() <= ROWS_IN_SIGHT;
    table =
        new Table(
            parent,
            SWT.FULL_SELECTION
                | SWT.BORDER
                | (isShort ? SWT.NO_SCROLL | SWT.H_SCROLL : SWT.VIRTUAL));
    // GTK complains of scroll bars that have no room.
    table.setSize(ROOM, ROOM);
    table.setScrollbarsMode(SWT.NONE);
    table.setFont(Styles.small());
    table.setHeaderVisible(true);
    AccessibleNames.set(table, grid.title());
    table.setHeaderForeground(Styles.MUTED);
    GC gc = new GC(table);
    lineHeight = gc.stringExtent("0").y;
    gc.dispose();
    columns();
    measure();
    table.addListener(
        SWT.SetData,
        event ->
            ((TableItem) event.item).setText(texts(first + event.index).toArray(String[]::new)));
    table.addListener(SWT.Resize, event -> apply(table.getSize().x));
  }

  /** Roughly the height that a grid takes. */
  static int usualHeight(DisplayTable grid) {
    int line = Styles.small().getFontData()[0].getHeight() * 2;
    return HEADINGS_MARGIN + line * (1 + Math.min(ROWS_IN_SIGHT, grid.size()));
  }

  Table control() {
    return table;
  }

  /** Shows so many rows from this one on. A short table always shows all. */
  void show(int from, int count) {
    first = from;
    table.setItemCount(count);
    if (!isShort) {
      table.clearAll();
      table.setTopIndex(0);
    }
  }

  /** Shows another grid with the same headings and as many rows. */
  void replace(DisplayTable next) {
    grid = next;
    measure();
    if (!isShort) {
      table.clearAll();
    }
    fittedWidth = 0;
    apply(table.getSize().x);
  }

  /** The height that it needs at this width. */
  int height(int width) {
    TableLayout fit = fit(width);
    int lines =
        lines(fit.headings())
            + (isShort ? fit.rows().stream().mapToInt(WrappingTable::lines).sum() : ROWS_IN_SIGHT);
    int rows = Math.min(ROWS_IN_SIGHT, grid.size());
    int bar = Arrays.stream(fit.widths()).sum() > room(width) ? BAR : 0;
    return HEADINGS_MARGIN + BORDER + lines * lineHeight + rows * ROW_MARGIN + bar;
  }

  private static int lines(List<String> cells) {
    return cells.stream().mapToInt(cell -> (int) cell.lines().count()).reduce(1, Math::max);
  }

  private int room(int width) {
    return width
        - BORDER
        - (isShort ? 0 : BAR)
        - (table.getColumnCount() - needs.size()) * CELL_MARGIN;
  }

  private TableLayout fit(int width) {
    int[] widths = ColumnWidths.share(needs, room(width));
    return new TableLayout(
        widths,
        wrapped(grid.headings(), widths),
        IntStream.range(0, isShort ? grid.size() : 0)
            .mapToObj(row -> wrapped(texts(row), widths))
            .toList());
  }

  private List<String> wrapped(List<String> cells, int[] widths) {
    return IntStream.range(0, cells.size())
        .mapToObj(
            i ->
                widths[i] >= needs.get(i).whole()
                    ? cells.get(i)
                    : Widgets.wrapped(cells.get(i), table.getFont(), widths[i] - CELL_MARGIN + 1))
        .toList();
  }

  private void apply(int width) {
    if (width == fittedWidth) {
      return;
    }
    fittedWidth = width;
    TableLayout fit = fit(width);
    for (int i = 0; i < needs.size(); i++) {
      String heading = Widgets.plain(fit.headings().get(i));
      if (!heading.equals(table.getColumn(i).getText())) {
        table.getColumn(i).setText(heading);
      }
      table.getColumn(i).setWidth(fit.widths()[i]);
    }
    for (int row = 0; row < fit.rows().size(); row++) {
      table.getItem(row).setText(fit.rows().get(row).toArray(String[]::new));
    }
  }

  private List<String> texts(int row) {
    return grid.texts().apply(row).stream().map(TextPage::plain).toList();
  }

  private int[] sample() {
    return IntStream.range(0, grid.size() > 0 ? ROWS_MEASURED : 0)
        .map(k -> (int) ((long) k * (grid.size() - 1) / (ROWS_MEASURED - 1)))
        .distinct()
        .toArray();
  }

  private void columns() {
    List<List<Cell>> rows = Arrays.stream(sample()).mapToObj(grid.row()).toList();
    boolean numbers = false;
    for (int i = 0; i < grid.headings().size(); i++) {
      int index = i;
      numbers = rows.stream().anyMatch(row -> row.get(index) instanceof Cell.Figure);
      new TableColumn(table, numbers ? SWT.RIGHT : SWT.LEFT);
    }
    if (numbers) {
      // The last column takes the spare width, and would carry its numbers far to the right.
      new TableColumn(table, SWT.NONE).setWidth(CELL_MARGIN);
    }
  }

  private void measure() {
    List<List<String>> written = Arrays.stream(sample()).mapToObj(this::texts).toList();
    GC gc = new GC(table);
    needs.clear();
    for (int i = 0; i < grid.headings().size(); i++) {
      int index = i;
      needs.add(
          need(gc, grid.headings().get(i), written.stream().map(row -> row.get(index)).toList()));
    }
    gc.dispose();
  }

  private ColumnWidths.WidthRange need(GC gc, String heading, List<String> cells) {
    int entries = widest(gc, cells.stream());
    int whole = Math.max(entries, widest(gc, Stream.of(heading)));
    if (!WRAPS) {
      return new ColumnWidths.WidthRange(whole, whole, whole);
    }
    int word = widest(gc, Arrays.stream(heading.split(" ")));
    int twoLines =
        IntStream.rangeClosed(0, heading.length())
            .filter(at -> at == heading.length() || heading.charAt(at) == ' ')
            .map(
                at ->
                    widest(
                        gc,
                        Stream.of(
                            heading.substring(0, at + (at < heading.length() ? 1 : 0)),
                            heading.substring(at).strip())))
            .min()
            .orElseThrow();
    int least = isShort ? Math.min(entries, NARROWEST_WRAPPED) : entries;
    return new ColumnWidths.WidthRange(Math.max(word, least), Math.max(twoLines, entries), whole);
  }

  private static int widest(GC gc, Stream<String> texts) {
    return CELL_MARGIN + texts.mapToInt(text -> gc.stringExtent(text).x).max().orElse(0);
  }
}
