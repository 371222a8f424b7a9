package org.wearbench.ui.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Result;
import org.wearbench.report.NumberStyle;
import org.wearbench.ui.charts.ChartCanvas;
import org.wearbench.ui.preferences.StudyPreferences;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.ScrollingPage;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/**
 * Results on a scrolling page. Newer results of the same build take the place of the older ones,
 * with no new widgets.
 */
public final class ResultSheet {
  private final ScrollingPage sheet;
  private final Supplier<Path> folder;
  private final Consumer<String> select;

  /** For each widget that has been made, what makes it show the present block. */
  private final List<Runnable> updates = new ArrayList<>();

  private List<ResultBlock> blocks = List.of();
  private List<?> shown = List.of();
  private String subject = "";
  private NumberStyle numbers = StudyPreferences.numbers();
  private ChartCanvas.PointListener points = (x, y) -> {};

  /**
   * An empty page.
   *
   * @param folder where exports are first offered
   * @param select hears the id of an element whose heading was clicked
   */
  public ResultSheet(Composite parent, Supplier<Path> folder, Consumer<String> select) {
    sheet = new ScrollingPage(parent, 1);
    AccessibleNames.set(sheet.control(), "Results");
    this.folder = folder;
    this.select = select;
  }

  /** The page, for its parent's layout. */
  public Control control() {
    return sheet.control();
  }

  /** Shows results, one under the other. */
  public void show(Result... results) {
    show("", Arrays.stream(results).map(result -> new ResultSection("", "", result)).toList());
  }

  /** Tells a listener of each click on a point of a chart. */
  void onPoint(ChartCanvas.PointListener listener) {
    points = listener;
  }

  /** Shows a sentence in place of results. */
  public void say(String text) {
    if (!shown.equals(List.of(text))) {
      shown = List.of(text);
      blocks = List.of();
      updates.clear();
      sheet.fill(false, body -> Widgets.paragraph(body, text, 12).setForeground(Styles.MUTED));
    }
  }

  /** Newer results of the same subject appear at the same place on the page. */
  void show(String title, List<ResultSection> sections) {
    if (sections.equals(shown) && numbers.equals(StudyPreferences.numbers())) {
      return;
    }
    List<ResultBlock> old = numbers.equals(StudyPreferences.numbers()) ? blocks : List.of();
    numbers = StudyPreferences.numbers();
    blocks = sections.stream().flatMap(section -> ResultBlock.of(section).stream()).toList();
    boolean sameSubject = title.equals(subject);
    shown = sections;
    subject = title;
    if (sameSubject
        && !old.isEmpty()
        && old.size() == blocks.size()
        && IntStream.range(0, old.size()).allMatch(i -> old.get(i).suits(blocks.get(i)))) {
      updates.forEach(Runnable::run);
      sheet.reflow();
    } else {
      updates.clear();
      sheet.fill(
          sameSubject,
          body -> IntStream.range(0, blocks.size()).forEach(i -> sheet.append(() -> make(i))));
    }
  }

  private void make(int index) {
    if (blocks.get(index) instanceof ResultBlock.TextBlock words) {
      words(words)
          .ifPresent(
              label ->
                  updates.add(
                      () ->
                          Widgets.setText(
                              label, ((ResultBlock.TextBlock) blocks.get(index)).text())));
    } else if (blocks.get(index) instanceof ResultBlock.TableBlock) {
      Supplier<DisplayTable> grid = () -> ((ResultBlock.TableBlock) blocks.get(index)).grid();
      sheet.reserve(
          TablePane.height(grid.get()),
          place -> {
            TablePane pane = new TablePane(place, grid.get(), folder);
            updates.add(() -> pane.show(grid.get()));
          });
    } else {
      Supplier<Chart> chart = () -> ((ResultBlock.ChartBlock) blocks.get(index)).chart();
      sheet.reserve(
          ChartPane.height(chart.get(), sheet.width()),
          place -> {
            ChartPane pane = new ChartPane(place, chart.get(), folder, points);
            updates.add(() -> pane.show(chart.get()));
          });
    }
  }

  /** Returns the label, unless the words are a link. */
  private Optional<Label> words(ResultBlock.TextBlock words) {
    Composite body = sheet.body();
    String text = words.text();
    return switch (words.style()) {
      case HEADING -> Optional.of(Widgets.heading(body, text));
      case ERROR -> Optional.of(Widgets.notice(body, text, Styles.ERROR));
      case FINDING -> Optional.of(Widgets.notice(body, text, Styles.ACCENT));
      case WARNING -> Optional.of(Widgets.notice(body, text, Styles.CAUTION));
      case NOTE -> {
        Label note = Widgets.paragraph(body, text, 2);
        note.setFont(Styles.small());
        yield Optional.of(note);
      }
      case LINK -> {
        Hyperlink link = Widgets.link(body, text + "  ›", () -> select.accept(words.element()));
        link.setFont(Styles.heading());
        link.setToolTipText("Show all its results");
        link.setLayoutData(Widgets.line(body, 14));
        yield Optional.empty();
      }
    };
  }
}
