package org.wearbench.ui.results;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.wearbench.core.Digits;
import org.wearbench.report.Csv;
import org.wearbench.ui.preferences.StudyPreferences;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.Clipboards;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Widgets;

/** A table that can be copied and exported. A long one is shown a page at a time. */
public final class TablePane extends TitledPane {
  private static final int PAGE = 500;

  private final WrappingTable table;
  private DisplayTable grid;
  private int first;

  /** Shows a grid. Exports are first offered in this folder. */
  public TablePane(Composite parent, DisplayTable grid, Supplier<Path> folder) {
    super(parent, grid.title(), folder);
    this.grid = grid;
    table = new WrappingTable(this, grid);
    table
        .control()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copy();
              }
            });
    table.show(0, Math.min(PAGE, grid.size()));
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(Widgets.NARROW, 0)
        .applyTo(table.control());
    if (grid.size() > PAGE) {
      pages();
    }
    command("Copy", "Copy the Table as CSV", this::copy);
    // The byte order mark tells a spreadsheet that the text is UTF-8.
    command(
        "CSV",
        "Export as CSV…",
        () -> {
          DisplayTable seen = grid;
          export(
              "csv",
              () -> ("\uFEFF" + Csv.of(seen.export().get())).getBytes(StandardCharsets.UTF_8));
        });
    offerMenu(table.control());
  }

  /** Roughly the height that a grid takes. */
  static int height(DisplayTable grid) {
    return HEADER + WrappingTable.usualHeight(grid);
  }

  /** Shows another grid with the same headings and as many rows. */
  void show(DisplayTable next) {
    grid = next;
    table.replace(next);
  }

  @Override
  int contentHeight(int width) {
    return table.height(width);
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
          table.show(first, count);
          position.setText(
              StudyPreferences.numbers()
                  .grouped(
                      "Rows "
                          + Digits.of(first + 1)
                          + " to "
                          + Digits.of(first + count)
                          + " of "
                          + Digits.of(grid.size())));
        };
    Widgets.link(line, "First", () -> turn.accept(0));
    Widgets.link(line, "Previous", () -> turn.accept(first - PAGE));
    Widgets.link(line, "Next", () -> turn.accept(first + PAGE));
    Widgets.link(line, "Last", () -> turn.accept(last));
    turn.accept(0);
  }

  private void copy() {
    Shell shell = getShell();
    DisplayTable seen = grid;
    new BackgroundTask(
        "Copying",
        monitor -> Csv.of(seen.export().get()),
        Clipboards::copy,
        fault -> Dialogs.failure(shell, "Not Copied", fault));
  }
}
