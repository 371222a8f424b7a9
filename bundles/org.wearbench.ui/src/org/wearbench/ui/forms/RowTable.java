package org.wearbench.ui.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.wearbench.core.Problem;
import org.wearbench.engine.ElementType;
import org.wearbench.model.Attributes;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.document.Edits;
import org.wearbench.ui.document.RowSheet;
import org.wearbench.ui.preferences.StudyPreferences;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.Clipboards;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/**
 * The rows of an element, such as the tasks of a plant, as a table that is edited in place and
 * takes cells from a spreadsheet.
 */
final class RowTable extends FormField {
  private static final int MOST_LINES = 12;

  private final RowSheet sheet;
  private final Table table;
  private final TableEditor editor;
  private final List<RowSheet.Column> columns;
  private final List<Tag> rows;
  private List<List<String>> shown = List.of();
  private int column;

  /**
   * A table for the rows and the kinds that there are now. The form makes another when those
   * change.
   */
  RowTable(Composite parent, FieldBinding binding, ElementType type) {
    super(parent, binding);
    sheet = new RowSheet(binding.document(), binding.tag(), type);
    columns = sheet.columns();
    rows = sheet.rows();
    Composite links = new Composite(parent, SWT.NONE);
    links.setBackground(parent.getBackground());
    links.setLayoutData(Widgets.wide(COLUMNS - 1));
    RowLayoutFactory.fillDefaults().wrap(true).spacing(14).applyTo(links);
    table = new Table(parent, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setHeaderForeground(Styles.MUTED);
    table.setLinesVisible(true);
    for (RowSheet.Column each : columns) {
      TableColumn heading = new TableColumn(table, SWT.LEFT);
      heading.setText(Widgets.plain(each.declared().label()));
      heading.setToolTipText(Widgets.plain(each.declared().meaning()));
    }
    rows.forEach(row -> new TableItem(table, SWT.NONE));
    GridData layout = Widgets.line(parent, 0);
    layout.heightHint = table.getItemHeight() * (Math.min(MOST_LINES, rows.size()) + 2);
    table.setLayoutData(layout);
    editor = new TableEditor(table);
    editor.grabHorizontal = true;
    String noun = type.declaration().label().toLowerCase(Locale.ROOT);
    Widgets.link(links, "Add a " + noun, sheet::add);
    Widgets.link(links, "Remove " + noun + "s", this::remove);
    Widgets.link(links, "Paste " + noun + "s", this::paste);
    Widgets.link(links, "Copy " + noun + "s", this::copy);
    table.addListener(SWT.MouseDown, this::point);
    table.addListener(SWT.DefaultSelection, event -> edit());
    table.addListener(SWT.KeyDown, this::press);
    finish();
  }

  @Override
  Control input() {
    return table;
  }

  @Override
  protected Optional<String> objection() {
    return rows.stream()
        .flatMap(
            row ->
                columns.stream()
                    .flatMap(
                        each ->
                            sheet
                                .objection(row, each)
                                .map(text -> Attributes.get(row, Attributes.NAME) + ": " + text)
                                .stream()))
        .findFirst();
  }

  @Override
  protected boolean showValue(FormFeedback feedback) {
    List<List<String>> now =
        rows.stream()
            .map(row -> columns.stream().map(each -> display(row, each, feedback)).toList())
            .toList();
    if (!now.equals(shown)) {
      shown = now;
      for (int row = 0; row < rows.size(); row++) {
        TableItem item = table.getItem(row);
        item.setText(now.get(row).toArray(String[]::new));
        for (int i = 0; i < columns.size(); i++) {
          item.setForeground(
              i,
              sheet.objection(rows.get(row), columns.get(i)).isPresent()
                  ? Styles.ERROR
                  : now.get(row).get(i).startsWith(RowSheet.FIND) && !columns.get(i).attribute()
                      ? Styles.ACCENT
                      : Styles.ink());
        }
      }
      Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    }
    return false;
  }

  /** A parameter to find is shown with the value that the last run found. */
  private String display(Tag row, RowSheet.Column each, FormFeedback feedback) {
    String text = sheet.text(row, each);
    String key = Attributes.get(row, Attributes.NAME) + "." + each.declared().name();
    return text
        + feedback.found().stream()
            .filter(value -> text.equals(RowSheet.FIND) && value.name().equals(key))
            .findFirst()
            .map(value -> ": " + StudyPreferences.numbers().number(value.value()))
            .orElse("");
  }

  private void point(Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    if (item != null) {
      column =
          IntStream.range(0, columns.size())
              .filter(i -> item.getBounds(i).contains(event.x, event.y))
              .findFirst()
              .orElse(column);
    }
  }

  private void press(Event event) {
    boolean command = (event.stateMask & SWT.MOD1) != 0;
    if (command && event.keyCode == 'v') {
      Widgets.later(table, this::paste);
    } else if (command && event.keyCode == 'c') {
      copy();
    } else if (event.keyCode == SWT.DEL) {
      Widgets.later(table, this::remove);
    } else if (event.keyCode == SWT.F2) {
      edit();
    }
  }

  /**
   * Opens the chosen cell. Enter keeps what was typed, Escape drops it, and Tab goes on to the next
   * cell.
   */
  private void edit() {
    int line = table.getSelectionIndex();
    if (line < 0) {
      return;
    }
    Tag row = rows.get(line);
    RowSheet.Column edited = columns.get(column);
    CCombo box = new CCombo(table, SWT.FLAT);
    box.setItems(sheet.choices(edited).toArray(String[]::new));
    box.setText(sheet.text(row, edited));
    AccessibleNames.set(box, edited.declared().label());
    box.setSelection(new Point(0, box.getText().length()));
    table.showColumn(table.getColumn(column));
    editor.minimumWidth = box.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    editor.horizontalAlignment = SWT.LEFT;
    editor.setEditor(box, table.getItem(line), column);
    box.setFocus();
    Runnable keep =
        () -> {
          if (!box.isDisposed()) {
            String text = box.getText();
            box.dispose();
            sheet.set(row, edited, text);
          }
        };
    box.addListener(SWT.FocusOut, event -> Widgets.later(table, keep));
    box.addListener(SWT.DefaultSelection, event -> Widgets.later(table, keep));
    box.addListener(
        SWT.Traverse,
        event -> {
          int step =
              event.detail == SWT.TRAVERSE_TAB_NEXT
                  ? 1
                  : event.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            Widgets.later(table, box::dispose);
          } else if (step != 0) {
            event.doit = false;
            column = Math.floorMod(column + step, columns.size());
            Widgets.later(table, keep);
            Widgets.later(table, this::edit);
          }
        });
  }

  private void remove() {
    List<Tag> chosen = Arrays.stream(table.getSelectionIndices()).mapToObj(rows::get).toList();
    if (!chosen.isEmpty()) {
      new Edits(binding.document()).delete(chosen);
    }
  }

  private void copy() {
    Clipboards.copy(sheet.copy());
  }

  private void paste() {

    int line = table.getSelectionIndex();
    try {
      sheet.paste(Clipboards.text(), line < 0 ? rows.size() : line, line < 0 ? 0 : column);
    } catch (Problem problem) {
      MessageDialog.openError(
          table.getShell(), "Nothing was pasted", Widgets.plain(problem.text()));
    }
  }
}
