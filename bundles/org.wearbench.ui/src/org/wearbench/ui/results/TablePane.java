package org.wearbench.ui.results;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Cell;
import org.wearbench.report.Csv;
import org.wearbench.report.Page;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Look;
import org.wearbench.ui.widgets.Task;
import org.wearbench.ui.widgets.Widgets;

/** A table that can be copied and exported. A long one is shown a page at a time. */
public final class TablePane extends Pane {
  private static final int PAGE = 500;
  private static final int ROWS_IN_SIGHT = 14;
  private static final int ROWS_MEASURED = 30;
  private static final int USUAL_ROW_HEIGHT = 21;
  private static final int USUAL_HEADINGS_HEIGHT = 36;
  private static final int CELL_MARGIN = 16;
  private static final int ROOM = 100;

  private final Grid grid;
  private final Table table;
  private int first;

  /** Shows a grid. Exports are first offered in this folder. */
  public TablePane(Composite parent, Grid grid, Supplier<Path> folder) {
    super(parent, grid.title(), folder);
    this.grid = grid;
    table = new Table(this, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER);
    // GTK complains of scroll bars that have no room.
    table.setSize(ROOM, ROOM);
    table.setFont(Look.small());
    table.setHeaderVisible(true);
    table.setHeaderForeground(Look.MUTED);
    columns();
    table.addListener(
        SWT.SetData,
        event ->
            ((TableItem) event.item).setText(texts(first + event.index).toArray(String[]::new)));
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copy();
          }
        });
    table.setItemCount(Math.min(PAGE, grid.size()));
    GridData place = new GridData(GridData.FILL_BOTH);
    place.widthHint = Widgets.NARROW;
    place.heightHint = table.getItemHeight() * Math.min(ROWS_IN_SIGHT, grid.size());
    table.setLayoutData(place);
    if (grid.size() > PAGE) {
      pages();
    }
    command("Copy", "Copy the Table as CSV", this::copy);
    // The byte order mark tells a spreadsheet that the text is UTF-8.
    command(
        "CSV",
        "Export as CSV…",
        () ->
            export(
                "csv",
                () -> ("\uFEFF" + Csv.of(grid.export().get())).getBytes(StandardCharsets.UTF_8)));
    offerMenu(table);
  }

  /** Roughly the height that a grid takes. */
  static int height(Grid grid) {
    return HEADER + USUAL_HEADINGS_HEIGHT + USUAL_ROW_HEIGHT * Math.min(ROWS_IN_SIGHT, grid.size());
  }

  private List<String> texts(int row) {
    return grid.texts().apply(row).stream().map(Page::plain).toList();
  }

  private void columns() {
    int[] sample =
        IntStream.range(0, ROWS_MEASURED)
            .map(k -> (int) ((long) k * (grid.size() - 1) / (ROWS_MEASURED - 1)))
            .filter(row -> grid.size() > 0)
            .distinct()
            .toArray();
    List<List<Cell>> rows = Arrays.stream(sample).mapToObj(grid.row()).toList();
    List<List<String>> written = Arrays.stream(sample).mapToObj(this::texts).toList();
    GC gc = new GC(table);
    for (int i = 0; i < grid.headings().size(); i++) {
      int index = i;
      List<Cell> cells = rows.stream().map(row -> row.get(index)).toList();
      String heading = grid.headings().get(i);
      TableColumn column =
          new TableColumn(
              table, cells.stream().anyMatch(Cell.Figure.class::isInstance) ? SWT.RIGHT : SWT.LEFT);
      column.setText(Widgets.plain(heading));
      column.setWidth(
          CELL_MARGIN
              + Stream.concat(Stream.of(heading), written.stream().map(row -> row.get(index)))
                  .mapToInt(text -> gc.stringExtent(text).x)
                  .max()
                  .orElse(0));
    }
    gc.dispose();
    // The last column takes the spare width, and would carry its numbers far to the right.
    new TableColumn(table, SWT.NONE).setWidth(CELL_MARGIN);
  }

  private void pages() {
    Composite line = Widgets.row(this, 5, 0);
    Label position = Widgets.label(line, "");
    position.setLayoutData(Widgets.wide(1));
    int last = (grid.size() - 1) / PAGE * PAGE;
    IntConsumer turn =
        row -> {
          first = Math.max(0, Math.min(last, row));
          int count = Math.min(PAGE, grid.size() - first);
          table.setItemCount(count);
          table.clearAll();
          table.setTopIndex(0);
          position.setText(
              "Rows "
                  + Digits.of(first + 1)
                  + " to "
                  + Digits.of(first + count)
                  + " of "
                  + Digits.of(grid.size()));
        };
    Widgets.link(line, "First", () -> turn.accept(0));
    Widgets.link(line, "Previous", () -> turn.accept(first - PAGE));
    Widgets.link(line, "Next", () -> turn.accept(first + PAGE));
    Widgets.link(line, "Last", () -> turn.accept(last));
    turn.accept(0);
  }

  private void copy() {
    Shell shell = getShell();
    new Task(
        "Copying",
        monitor -> Csv.of(grid.export().get()),
        text -> {
          Clipboard clipboard = new Clipboard(Display.getCurrent());
          clipboard.setContents(new String[] {text}, new Transfer[] {TextTransfer.getInstance()});
          clipboard.dispose();
        },
        fault -> Dialogs.failure(shell, "Not Copied", fault));
  }
}
