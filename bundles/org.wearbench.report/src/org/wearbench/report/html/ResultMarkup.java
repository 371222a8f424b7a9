package org.wearbench.report.html;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;
import org.wearbench.report.Figures;
import org.wearbench.report.chart.ChartImage;
import org.wearbench.support.study.DataCheck;

/** Writes the messages, values, tables and charts of results. */
final class ResultMarkup {
  /** The remarks in which the engine names the method that it used. */
  static final Predicate<String> METHOD =
      Pattern.compile("^(Estimator|Simulator|Optimiser): ").asPredicate();

  static final int MOST_ROWS = 200;
  static final int PRINTED_ROWS = 20;
  static final int PRINTED_CHARTS = 3;

  private static final int CHART_WIDTH = 460;
  private static final int CHART_HEIGHT = 320;

  private final HtmlBuilder html;
  private int charts;

  ResultMarkup(HtmlBuilder html) {
    this.html = html;
  }

  /**
   * All of a result.
   *
   * @param shown which of its messages have not been given elsewhere
   */
  void result(Result result, Predicate<Message> shown) {
    List<Message> messages = result.messages().stream().filter(shown).toList();
    messages.stream()
        .filter(message -> message.severity() != Message.Severity.INFO)
        .forEach(message -> message("", message));
    html.table(
        "",
        List.of("Quantity", "Value", "Unit", "Uncertainty", "Interval"),
        result.values().stream()
            .map(
                value ->
                    List.of(
                        value.label(),
                        Figures.value(value),
                        value.unit(),
                        Figures.visibleError(value),
                        Figures.interval(value)))
            .toList(),
        column -> column == 1);
    List<String> remarks =
        Result.of(messages).messages(Message.Severity.INFO).stream()
            .filter(METHOD.negate())
            .toList();
    if (!remarks.isEmpty()) {
      html.element("p class=\"info\"", String.join(" ", remarks));
    }
    result.tables().forEach(this::table);
    List<Chart> ordered =
        result.charts().stream()
            .sorted(
                Comparator.comparing(
                    chart -> !chart.name().equals(DataCheck.CHART) && !isDiagram(chart)))
            .toList();
    if (!ordered.isEmpty()) {
      html.element(
          "div class=\"charts\"",
          () ->
              IntStream.range(0, ordered.size())
                  .forEach(i -> chart(ordered.get(i), i < PRINTED_CHARTS ? "" : " screen")));
    }
  }

  void chart(Chart chart, String style) {
    boolean diagram = isDiagram(chart);
    html.element(
        "figure class=\"" + (diagram ? "wide" : "plain") + style + "\"",
        () ->
            html.markup(
                ChartImage.svg(
                    chart,
                    diagram ? 2 * CHART_WIDTH : CHART_WIDTH,
                    diagram ? diagramHeight(chart) : CHART_HEIGHT,
                    "c" + ++charts + "-")));
  }

  /** The height that keeps a diagram's proportions, with room for its title and its legend. */
  private static int diagramHeight(Chart chart) {
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    DoubleSummaryStatistics down = new DoubleSummaryStatistics();
    for (Layer layer : chart.layers()) {
      if (layer instanceof Layer.Series line) {
        Arrays.stream(line.x()).forEach(across);
        Arrays.stream(line.y()).forEach(down);
      }
    }
    double shape = (down.getMax() - down.getMin()) / (across.getMax() - across.getMin());
    return shape > 0
        ? CHART_HEIGHT / 4 + (int) (2 * CHART_WIDTH * Math.min(1, shape))
        : CHART_HEIGHT;
  }

  void message(String about, Message message) {
    String opening =
        switch (message.severity()) {
          case WARNING -> "Warning. ";
          case ERROR -> "Failed. ";
          case INFO, FINDING -> "";
        };
    html.element("p class=\"" + message.severity().word() + "\"", opening + about + message.text());
  }

  static boolean isDiagram(Chart chart) {
    return chart.x().scale() == Axis.Scale.HIDDEN;
  }

  private void table(Table table) {
    int count = table.rows().size();
    html.table(
        table.title()
            + (count > MOST_ROWS
                ? " (the first " + MOST_ROWS + " of " + Digits.of(count) + " rows)"
                : ""),
        table.columns().stream().map(Figures::heading).toList(),
        table.rows().stream().limit(MOST_ROWS).map(row -> Figures.visibleRow(table, row)).toList(),
        column -> Figures.numeric(table, column),
        PRINTED_ROWS);
  }
}
