package org.wearbench.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.ui.charts.ChartCanvas;
import org.wearbench.ui.preferences.StudyPreferences;

/** One piece of a page of results: text, a table or a chart. */
sealed interface ResultBlock {
  /** Whether the widget of this block can show another in its place. */
  boolean suits(ResultBlock other);

  /** How words are set. */
  enum Style {
    HEADING,
    LINK,
    ERROR,
    FINDING,
    WARNING,
    NOTE
  }

  /**
   * A heading or a message.
   *
   * @param element the id that a link selects
   */
  record TextBlock(Style style, String text, String element) implements ResultBlock {
    @Override
    public boolean suits(ResultBlock other) {
      return other instanceof TextBlock words
          && words.style == style
          && (style != Style.LINK || equals(words));
    }
  }

  /** A table. */
  record TableBlock(DisplayTable grid) implements ResultBlock {
    @Override
    public boolean suits(ResultBlock other) {
      return other instanceof TableBlock numbers
          && numbers.grid.title().equals(grid.title())
          && numbers.grid.headings().equals(grid.headings())
          && numbers.grid.size() == grid.size();
    }
  }

  /** A chart. */
  record ChartBlock(Chart chart) implements ResultBlock {
    @Override
    public boolean suits(ResultBlock other) {
      return other instanceof ChartBlock picture
          && picture.chart.title().equals(chart.title())
          && picture.chart.x().caption().equals(chart.x().caption())
          && picture.chart.y().caption().equals(chart.y().caption());
    }
  }

  /** What went wrong and what was found, then numbers and charts, then how. */
  static List<ResultBlock> of(ResultSection section) {
    Result result = section.result();
    List<ResultBlock> blocks = new ArrayList<>();
    if (!section.heading().isEmpty()) {
      blocks.add(
          new TextBlock(
              section.element().isEmpty() ? Style.HEADING : Style.LINK,
              section.heading(),
              section.element()));
    }
    BiConsumer<Style, List<String>> say =
        (style, texts) ->
            texts.forEach(
                text ->
                    blocks.add(
                        new TextBlock(
                            style,
                            style == Style.ERROR ? text : StudyPreferences.numbers().grouped(text),
                            "")));
    say.accept(Style.ERROR, result.messages(Message.Severity.ERROR));
    say.accept(Style.FINDING, result.messages(Message.Severity.FINDING));
    say.accept(Style.WARNING, result.messages(Message.Severity.WARNING));
    List<DisplayTable> grids = new ArrayList<>();
    if (!result.values().isEmpty()) {
      grids.add(DisplayTable.of(result.values()));
    }
    result.tables().forEach(table -> grids.add(DisplayTable.of(table)));
    // A diagram shows what the numbers are about.
    result.charts().stream()
        .filter(ChartCanvas::isDiagram)
        .map(ChartBlock::new)
        .forEach(blocks::add);
    // Without values, the first table holds the main numbers.
    grids.stream().limit(1).map(TableBlock::new).forEach(blocks::add);
    result.charts().stream()
        .filter(chart -> !ChartCanvas.isDiagram(chart))
        .map(ChartBlock::new)
        .forEach(blocks::add);
    grids.stream().skip(1).map(TableBlock::new).forEach(blocks::add);
    List<String> notes = result.messages(Message.Severity.INFO);
    if (!notes.isEmpty()) {
      blocks.add(new TextBlock(Style.HEADING, "Notes", ""));
    }
    say.accept(Style.NOTE, notes);
    return blocks;
  }
}
