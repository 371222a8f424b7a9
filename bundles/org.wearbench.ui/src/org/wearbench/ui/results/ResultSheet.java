package org.wearbench.ui.results;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.ui.widgets.Look;
import org.wearbench.ui.widgets.Sheet;
import org.wearbench.ui.widgets.Widgets;

/**
 * Results on a scrolling page: what went wrong and what was found, then numbers and charts, then
 * how.
 */
public final class ResultSheet {
  private final Sheet sheet;
  private final Supplier<Path> folder;
  private final Consumer<String> select;
  private List<?> shown = List.of();
  private String subject = "";

  /**
   * An empty page.
   *
   * @param folder where exports are first offered
   * @param select hears the id of an element whose heading was clicked
   */
  public ResultSheet(Composite parent, Supplier<Path> folder, Consumer<String> select) {
    sheet = new Sheet(parent, 1);
    this.folder = folder;
    this.select = select;
  }

  /** The page, for its parent's layout. */
  public Control control() {
    return sheet.control();
  }

  /** Shows results, one under the other. */
  public void show(Result... results) {
    show("", Arrays.stream(results).map(result -> new Section("", "", result)).toList());
  }

  /** Shows a sentence in place of results. */
  public void say(String text) {
    if (!shown.equals(List.of(text))) {
      shown = List.of(text);
      sheet.fill(false, body -> Widgets.paragraph(body, text, 12).setForeground(Look.MUTED));
    }
  }

  /** Newer results of the same subject appear at the same place on the page. */
  void show(String title, List<Section> sections) {
    if (!sections.equals(shown)) {
      shown = sections;
      sheet.fill(title.equals(subject), body -> sections.forEach(this::section));
      subject = title;
    }
  }

  private void section(Section section) {
    Composite body = sheet.body();
    Result result = section.result();
    if (!section.element().isEmpty()) {
      Hyperlink link =
          Widgets.link(body, section.heading() + "  ›", () -> select.accept(section.element()));
      link.setFont(Look.heading());
      link.setToolTipText("Show all its results");
      link.setLayoutData(Widgets.line(body, 14));
    } else if (!section.heading().isEmpty()) {
      Widgets.heading(body, section.heading());
    }
    result.messages(Message.Severity.ERROR).forEach(text -> Widgets.notice(body, text, Look.ERROR));
    result
        .messages(Message.Severity.FINDING)
        .forEach(text -> Widgets.notice(body, text, Look.ACCENT));
    result
        .messages(Message.Severity.WARNING)
        .forEach(text -> Widgets.notice(body, text, Look.CAUTION));
    if (!result.values().isEmpty()) {
      table(Grid.of(result.values()));
    }
    // Without values, the first table holds the main numbers.
    int leading = result.values().isEmpty() ? Math.min(1, result.tables().size()) : 0;
    result.tables().subList(0, leading).forEach(table -> table(Grid.of(table)));
    result
        .charts()
        .forEach(
            chart ->
                sheet.reserve(
                    ChartPane.height(chart, sheet.width()),
                    place -> new ChartPane(place, chart, folder)));
    result.tables().stream().skip(leading).forEach(table -> table(Grid.of(table)));
    List<String> notes = result.messages(Message.Severity.INFO);
    if (!notes.isEmpty()) {
      Widgets.heading(body, "Notes");
    }
    notes.forEach(text -> Widgets.paragraph(body, text, 2).setFont(Look.small()));
  }

  private void table(Grid grid) {
    sheet.reserve(TablePane.height(grid), place -> new TablePane(place, grid, folder));
  }
}
