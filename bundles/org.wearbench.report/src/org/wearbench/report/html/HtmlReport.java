package org.wearbench.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;
import org.wearbench.report.Caveats;
import org.wearbench.report.Figures;
import org.wearbench.report.chart.ChartImage;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;

/** A study's report as one page, which needs no network and holds no script. */
public final class HtmlReport {
  private static final int MOST_ROWS = 200;
  private static final int CHART_WIDTH = 520;
  private static final int CHART_HEIGHT = 340;

  /** The remarks in which the engine names the method that it used. */
  private static final Predicate<String> METHOD =
      Pattern.compile("^(Estimator|Simulator|Optimiser): ").asPredicate();

  private record Section(String title, List<String> types) {}

  private static final List<Section> SECTIONS =
      List.of(
          new Section("Data", List.of("dataset")),
          new Section("Models and fits", List.of("process")),
          new Section("Reliability", List.of("component", "system")),
          new Section("Policies", List.of("policy")),
          new Section("Analyses", List.of("analysis")));

  private final StudyResult study;
  private final HtmlBuilder html = new HtmlBuilder();
  private int charts;

  private HtmlReport(StudyResult study) {
    this.study = study;
  }

  /**
   * The page, to be stored as UTF-8.
   *
   * @throws Problem if charts cannot be drawn on this machine
   */
  public static String of(StudyResult study) {
    HtmlReport report = new HtmlReport(study);
    report
        .html
        .markup("<!DOCTYPE html>\n")
        .element(
            "html lang=\"en\"",
            () -> report.html.element("head", report::head).element("body", report::body));
    return report.html.toString();
  }

  private void head() {
    html.markup(
            """
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            """)
        .element("title", study.name());
    try (InputStream style = HtmlReport.class.getResourceAsStream("report.css")) {
      html.markup(
          "<style>\n" + new String(style.readAllBytes(), StandardCharsets.UTF_8) + "</style>\n");
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private void body() {
    Caveats caveats = Caveats.of(study);
    html.element("h1", study.name());
    Result.of(study.messages())
        .messages(Message.Severity.INFO)
        .forEach(note -> html.element("p class=\"info\"", note));
    recommendation(caveats);
    assumptions();
    for (Section section : SECTIONS) {
      List<ElementResult> members = elements(section.types);
      if (!members.isEmpty()) {
        html.element("h2", section.title);
        members.forEach(this::element);
      }
    }
    methods();
    html.element("h2 id=\"warnings\"", "Warnings");
    if (caveats.all().isEmpty()) {
      html.element("p", "There are none.");
    }
    caveats.all().forEach(caveat -> message(caveat.about() + ": ", caveat.message()));
  }

  private void recommendation(Caveats caveats) {
    html.element("h2", "Recommendation")
        .element(
            "div class=\"recommendation\"",
            () -> {
              if (study.recommendation().isEmpty()) {
                html.element("p", "There is none, since no policy was costed. The results follow.");
              }
              study.recommendation().forEach(finding -> html.element("p", finding));
            });
    caveats
        .summary()
        .ifPresent(
            summary ->
                html.element(
                    "p class=\"warning\"", () -> html.element("a href=\"#warnings\"", summary)));
    for (Comparison comparison : study.comparisons()) {
      html.element("h3", Figures.title(comparison, study));
      result(comparison.result(), false);
    }
  }

  private void assumptions() {
    html.element("h2", "Assumptions");
    html.table(
        "",
        List.of("Element", "As set in the study", "Note"),
        study.elements().stream()
            .map(ElementResult::element)
            .map(
                element ->
                    List.of(Figures.title(element), settings(element), element.attribute("note")))
            .toList(),
        column -> false);
    for (ElementResult costs : elements(List.of("costs"))) {
      html.element("h3", Figures.title(costs.element()));
      result(costs.result(), false);
    }
  }

  private static String settings(ElementInfo element) {
    return element.attributes().entrySet().stream()
        .filter(entry -> !List.of("id", "kind", "name", "note").contains(entry.getKey()))
        .map(
            entry ->
                (entry.getKey().equals(ElementInfo.CONTENTS) ? "" : entry.getKey() + ": ")
                    + entry.getValue())
        .collect(Collectors.joining("; "));
  }

  private void element(ElementResult element) {
    html.element("h3", Figures.title(element.element()));
    result(element.result(), true);
  }

  private void result(Result result, boolean withFindings) {
    result.messages().stream()
        .filter(
            message ->
                message
                        .severity()
                        .compareTo(
                            withFindings ? Message.Severity.FINDING : Message.Severity.WARNING)
                    >= 0)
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
                        Figures.error(value),
                        Figures.interval(value)))
            .toList(),
        column -> column == 1);
    List<String> remarks =
        result.messages(Message.Severity.INFO).stream().filter(METHOD.negate()).toList();
    if (!remarks.isEmpty()) {
      html.element("p class=\"info\"", String.join(" ", remarks));
    }
    result.tables().forEach(this::table);
    if (!result.charts().isEmpty()) {
      html.element("div class=\"charts\"", () -> result.charts().forEach(this::chart));
    }
  }

  private void table(Table table) {
    String cut =
        table.rows().size() > MOST_ROWS
            ? " (the first " + MOST_ROWS + " of " + Digits.of(table.rows().size()) + " rows)"
            : "";
    html.table(
        table.title() + cut,
        table.columns().stream().map(Figures::heading).toList(),
        table.rows().stream().limit(MOST_ROWS).map(row -> Figures.row(table, row)).toList(),
        column -> Figures.numeric(table, column));
  }

  private void chart(Chart chart) {
    boolean diagram = chart.x().scale() == Axis.Scale.HIDDEN;
    html.element(
        diagram ? "figure class=\"wide\"" : "figure",
        () ->
            html.markup(
                ChartImage.svg(
                    chart,
                    diagram ? 2 * CHART_WIDTH : CHART_WIDTH,
                    CHART_HEIGHT,
                    "c" + ++charts + "-")));
  }

  private void message(String about, Message message) {
    String opening =
        switch (message.severity()) {
          case WARNING -> "Warning. ";
          case ERROR -> "Failed. ";
          case INFO, FINDING -> "";
        };
    html.element("p class=\"" + message.severity().word() + "\"", opening + about + message.text());
  }

  private void methods() {
    html.element("h2", "Methods");
    html.table(
        "",
        List.of("Element", "How it was computed", "Seed", "Fingerprint of inputs"),
        study.elements().stream()
            .map(
                element ->
                    List.of(
                        element.element().label(),
                        element.result().messages(Message.Severity.INFO).stream()
                            .filter(METHOD)
                            .collect(Collectors.joining(" ")),
                        Long.toString(element.seed()),
                        abridged(element.fingerprint())))
            .toList(),
        column -> column > 1);
    html.element(
        "p class=\"info\"",
        "Computed by Wearbench, with "
            + study.elements().stream()
                .flatMap(element -> element.versions().stream())
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "))
            + ".");
  }

  private List<ElementResult> elements(List<String> types) {
    return study.elements().stream()
        .filter(element -> types.contains(element.element().type()))
        .toList();
  }

  private static String abridged(String fingerprint) {
    return fingerprint.substring(0, Math.min(12, fingerprint.length()));
  }
}
