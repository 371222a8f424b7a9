package org.wearbench.ui.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.wearbench.core.Digits;
import org.wearbench.core.data.SourceRows;
import org.wearbench.engine.rows.CellGrid;
import org.wearbench.report.TextPage;
import org.wearbench.ui.document.RowSheet;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.preferences.StudyPreferences;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.Clipboards;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/**
 * A page of a grid, with a cursor on one cell. Typing replaces the cell, Tab goes right, and Enter
 * goes down to where the row was begun.
 */
public final class CellTable {
  /** The toolkit is slow to make many thousands of items. */
  private static final int PAGE = 500;

  private static final int COLUMN_CHARACTERS = 12;

  /** What the table cannot decide alone. */
  public interface Owner {
    /** Whether the cells may be changed now. It may ask the user. */
    boolean mayEdit();

    /** Takes the grid after a change, as one step to undo. */
    void changed(String step, CellGrid grid);

    /** Why a line is excluded, or the empty text. */
    String exclusion(int line);

    /** Hears that the cursor or the page has moved. */
    void moved();
  }

  private final StudyDocument document;
  private final Owner owner;
  private final Table table;
  private final TableEditor editor;
  private final Text entry;
  private Optional<CellGrid> grid = Optional.empty();
  private int first;
  private int column;
  private int homeColumn;
  private int editedRow = -1;

  /** An empty table. */
  public CellTable(Composite parent, StudyDocument document, Owner owner) {
    this.document = document;
    this.owner = owner;
    table = new Table(parent, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
    table.setHeaderVisible(true);
    table.setHeaderForeground(Styles.MUTED);
    table.setLinesVisible(true);
    AccessibleNames.set(table, "Rows of the data");
    editor = new TableEditor(table);
    editor.grabHorizontal = true;
    entry = new Text(table, SWT.SINGLE);
    entry.setVisible(false);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, first + event.index));
    table.addListener(SWT.PaintItem, this::paintCursor);
    table.addListener(
        SWT.Selection,
        event -> {
          table.redraw();
          owner.moved();
        });
    table.addListener(SWT.MouseDown, this::point);
    table.addListener(SWT.MouseDoubleClick, event -> edit(Optional.empty()));
    table.addListener(SWT.KeyDown, this::press);
    entry.addListener(SWT.Traverse, this::leave);
    entry.addListener(SWT.FocusOut, event -> commit());
  }

  /** The widget. */
  public Table control() {
    return table;
  }

  /** Shows a grid, and keeps the cursor where it is. */
  public void show(CellGrid next) {
    grid = Optional.of(next);
    column = Math.min(column, next.width() - 1);
    if (table.getColumnCount() != next.width() + 2) {
      makeColumns(next.width());
    }
    for (int i = 0; i < next.width(); i++) {
      String heading =
          Widgets.plain(next.header(i).isEmpty() ? "Column " + (i + 1) : next.header(i));
      if (!table.getColumn(i + 1).getText().equals(heading)) {
        table.getColumn(i + 1).setText(heading);
        widen(table.getColumn(i + 1));
      }
    }
    first = Math.min(first, pageStart(next.size()));
    int rest = next.size() - first;
    table.setItemCount(rest > PAGE ? PAGE : rest + 1);
    table.clearAll();
    if (table.getSelectionCount() == 0) {
      table.select(0);
    }
    table.showSelection();
  }

  /** The row of the cursor. */
  public int row() {
    return first + Math.max(0, table.getSelectionIndex());
  }

  /** The selected rows that exist. */
  public int[] selection() {
    return Arrays.stream(table.getSelectionIndices())
        .map(i -> first + i)
        .filter(row -> row < grid().size())
        .sorted()
        .toArray();
  }

  /** "Rows 1 to 500 of 2,000", or the empty text if all are on one page. */
  public String position() {
    return grid.filter(all -> all.size() > PAGE)
        .map(
            all ->
                StudyPreferences.numbers()
                    .grouped(
                        "Rows "
                            + Digits.of(first + 1)
                            + " to "
                            + Digits.of(Math.min(all.size(), first + PAGE))
                            + " of "
                            + Digits.of(all.size())))
        .orElse("");
  }

  /** Goes so many pages on, or back. */
  public void turn(int pages) {
    go(first + pages * PAGE, column);
  }

  /** Puts the cursor on a cell, or on the nearest that there is. */
  public void go(int row, int toColumn) {
    commit();
    int target = Math.max(0, Math.min(grid().size(), row));
    column = Math.max(0, Math.min(grid().width() - 1, toColumn));
    if (pageStart(target) != first) {
      first = pageStart(target);
      show(grid());
    }
    // GTK serves only the last request to scroll, so the row's comes second.
    showColumn();
    table.setSelection(target - first);
    table.setFocus();
    table.redraw();
    owner.moved();
  }

  /** Puts the clipboard's cells in, from the cursor on. */
  public void paste() {
    paste(row(), column);
  }

  /** Puts them after the last row. */
  public void append() {
    paste(grid().size(), 0);
  }

  /** Removes the selected rows. */
  public void deleteRows() {
    int[] rows = selection();
    if (rows.length > 0 && owner.mayEdit()) {
      owner.changed("Delete Rows", grid().without(rows));
      go(rows[0], column);
    }
  }

  /** Asks for the header of a column, which may be a new one. */
  public void askHeader(int place) {
    if (owner.mayEdit()) {
      InputDialog dialog =
          new InputDialog(
              table.getShell(),
              "Header of Column " + (place + 1),
              "The header says what the column holds, as in Age, Status, Count, Mode or Temperature.",
              grid().header(place),
              text -> text.isBlank() ? "Type a header." : null);
      if (dialog.open() == Window.OK) {
        owner.changed("Change Header", grid().withHeader(place, dialog.getValue()));
      }
    }
  }

  /** Asks for the header above the cursor. */
  public void renameColumn() {
    askHeader(column);
  }

  private CellGrid grid() {
    return grid.orElseThrow();
  }

  /** GTK drops the table's own request for a column, but follows the scroll bar. */
  private void showColumn() {
    TableColumn shown = table.getColumn(column + 1);
    table.showColumn(shown);
    int left = IntStream.rangeClosed(0, column).map(i -> table.getColumn(i).getWidth()).sum();
    int least = left + shown.getWidth() - table.getClientArea().width;
    ScrollBar bar = table.getHorizontalBar();
    bar.setSelection(column == 0 ? 0 : Math.min(left, Math.max(least, bar.getSelection())));
  }

  /** The row marked "new" stays on the page of the last row. */
  private int pageStart(int row) {
    return Math.max(0, Math.min(row, grid().size() - 1)) / PAGE * PAGE;
  }

  private void makeColumns(int width) {
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    GC measure = new GC(table);
    int usual = COLUMN_CHARACTERS * measure.stringExtent("0").x;
    measure.dispose();
    for (int i = -1; i <= width; i++) {
      int place = i;
      TableColumn heading = new TableColumn(table, SWT.LEFT);
      heading.setWidth(i < 0 ? usual * 2 / 3 : usual);
      if (i >= 0 && i < width) {
        heading.addListener(SWT.Selection, event -> askHeader(place));
      } else {
        heading.setText(i < 0 ? "Row" : "Excluded");
      }
    }
  }

  /** Makes room for a header, which is bold and has margins, up to a limit. */
  private void widen(TableColumn heading) {
    GC measure = new GC(table);
    measure.setFont(Styles.heading());
    int needed = measure.stringExtent(heading.getText() + "00").x;
    int most = 2 * COLUMN_CHARACTERS * measure.stringExtent("0").x;
    measure.dispose();
    heading.setWidth(Math.max(heading.getWidth(), Math.min(needed, most)));
  }

  private void fill(TableItem item, int row) {
    SourceRows.Line line = grid().row(row);
    String reason = owner.exclusion(line.number());
    item.setText(
        Stream.of(
                Stream.of(row < grid().size() ? Integer.toString(row + 1) : "new"),
                IntStream.range(0, grid().width()).mapToObj(line::cell),
                Stream.of(reason))
            .flatMap(cells -> cells)
            .map(TextPage::plain)
            .toArray(String[]::new));
    item.setForeground(reason.isEmpty() ? null : Styles.CAUTION);
    item.setForeground(0, Styles.MUTED);
  }

  private void paintCursor(Event event) {
    if (event.index == column + 1
        && table.getSelectionIndex() >= 0
        && event.item == table.getItem(table.getSelectionIndex())) {
      Rectangle cell = ((TableItem) event.item).getBounds(event.index);
      event.gc.setLineWidth(2);
      event.gc.drawRectangle(cell.x + 1, event.y + 1, cell.width - 3, event.height - 2);
    }
  }

  private void point(Event event) {
    commit();
    TableItem item = table.getItem(new Point(event.x, event.y));
    if (item != null) {
      column =
          IntStream.range(0, grid().width())
              .filter(i -> item.getBounds(i + 1).contains(event.x, event.y))
              .findFirst()
              .orElse(column);
      homeColumn = column;
      table.redraw();
    }
  }

  private void press(Event key) {
    // AltGr, which types letters, comes as Ctrl with Alt.
    boolean command = (key.stateMask & (SWT.MOD1 | SWT.ALT)) == SWT.MOD1;
    key.doit = false;
    if (command && key.keyCode == 'v') {
      paste();
    } else if (command && key.keyCode == 'c') {
      copy();
    } else if (command && key.keyCode == SWT.DEL) {
      deleteRows();
    } else if (command && (key.keyCode == SWT.HOME || key.keyCode == SWT.END)) {
      homeColumn = 0;
      go(key.keyCode == SWT.HOME ? 0 : grid().size(), 0);
    } else if (key.keyCode == SWT.ARROW_LEFT || key.keyCode == SWT.ARROW_RIGHT) {
      go(row(), column + (key.keyCode == SWT.ARROW_LEFT ? -1 : 1));
      homeColumn = column;
    } else if (key.stateMask == 0
        && (key.keyCode == SWT.ARROW_UP || key.keyCode == SWT.ARROW_DOWN)) {
      go(row() + (key.keyCode == SWT.ARROW_UP ? -1 : 1), column);
    } else if (key.keyCode == SWT.F2 || key.character == SWT.CR) {
      edit(Optional.empty());
    } else if (key.keyCode == SWT.DEL || key.keyCode == SWT.BS) {
      edit(Optional.of(""));
      commit();
    } else if (!command && key.stateMask != SWT.ALT && !Character.isISOControl(key.character)) {
      edit(Optional.of(String.valueOf(key.character)));
    } else {
      key.doit = true;
    }
  }

  private void edit(Optional<String> key) {
    int row = row();
    int version = document.version();
    if (owner.mayEdit()) {
      // The owner's question took the keys after the first, which alone would be a wrong value.
      Optional<String> typed = key.filter(text -> text.isEmpty() || document.version() == version);
      editedRow = row;
      AccessibleNames.set(entry, table.getColumn(column + 1).getText() + ", row " + (row + 1));
      entry.setText(typed.orElse(grid().row(row).cell(column)));
      editor.setEditor(entry, table.getItem(row - first), column + 1);
      entry.setVisible(true);
      entry.setFocus();
      entry.setSelection(typed.isPresent() ? entry.getCharCount() : 0, entry.getCharCount());
      document.hold(this::commit);
    }
  }

  private void leave(Event key) {
    int row = editedRow;
    if (key.detail == SWT.TRAVERSE_ESCAPE) {
      editedRow = -1;
      entry.setVisible(false);
      go(row, column);
    } else if (key.detail == SWT.TRAVERSE_RETURN
        || key.keyCode == SWT.ARROW_DOWN
        || key.detail == SWT.TRAVERSE_TAB_NEXT && column == grid().width() - 1) {
      go(row + 1, homeColumn);
    } else if (key.keyCode == SWT.ARROW_UP) {
      go(row - 1, column);
    } else if (key.detail == SWT.TRAVERSE_TAB_NEXT || key.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
      go(row, column + (key.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1));
    } else {
      return;
    }
    document.commit();
    key.detail = SWT.TRAVERSE_NONE;
    key.doit = true;
  }

  private void commit() {
    int row = editedRow;
    editedRow = -1;
    if (row >= 0 && !entry.isDisposed()) {
      editor.setEditor(null, null, -1);
      entry.setVisible(false);
      document.commit();
      if (!entry.getText().strip().equals(grid().row(row).cell(column))) {
        owner.changed(
            "Type in a Cell", grid().with(row, column, List.of(List.of(entry.getText()))));
      }
    }
  }

  private void copy() {
    Clipboards.copy(
        Arrays.stream(selection())
            .mapToObj(row -> RowSheet.forSpreadsheet(grid().row(row).cells().stream()))
            .collect(Collectors.joining()));
  }

  private void paste(int row, int from) {
    commit();
    if (owner.mayEdit()) {
      CellGrid before = grid();
      String text = Clipboards.text();
      Shell shell = table.getShell();
      int version = document.version();
      new BackgroundTask(
          "Pasting",
          monitor -> before.pasted(row, from, text),
          pasted -> {
            if (!table.isDisposed() && document.version() == version) {
              owner.changed("Paste", pasted);
              go(row, from);
            }
          },
          fault -> Dialogs.failure(shell, "Nothing Was Pasted", fault));
    }
  }
}
