package org.wearbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;

/** The results of a study for a terminal. The recommendation comes last, where the eye rests. */
public final class TextReport {
  private static final int MOST_ROWS = 25;
  private static final int INDENT = 2;

  private final TextPage page = new TextPage();

  private TextReport() {}

  /** The whole text. */
  public static String of(StudyResult study) {
    TextReport report = new TextReport();
    report.study(study);
    return report.page.toString();
  }

  private void study(StudyResult study) {
    page.heading(study.name(), '=');
    result(Result.of(study.messages()));
    for (ElementResult element : study.elements()) {
      page.heading(Figures.title(element.element()), '-');
      result(element.result());
    }
    for (Comparison comparison : study.comparisons()) {
      page.heading(Figures.title(comparison, study), '-');
      result(comparison.result());
    }
    if (!study.recommendation().isEmpty()) {
      page.heading("Recommendation", '=');
      study.recommendation().forEach(finding -> page.line(0, finding));
      Caveats.of(study).summary().ifPresent(sentence -> page.blank().line(0, sentence));
    }
    page.blank().line(0, "Seed: " + study.seed() + ".");
  }

  private void result(Result result) {
    page.columns(
        INDENT,
        result.values().stream()
            .map(
                value ->
                    List.of(
                        value.label(),
                        Figures.withUnit(value),
                        Stream.of(Figures.error(value), Figures.interval(value))
                            .filter(part -> !part.isEmpty())
                            .collect(Collectors.joining("; "))))
            .toList(),
        column -> false);
    result.tables().forEach(this::table);
    result.messages(Message.Severity.INFO).forEach(text -> page.line(INDENT, text));
    result
        .messages(Message.Severity.WARNING)
        .forEach(text -> page.line(INDENT, "Warning: " + text));
    result.messages(Message.Severity.ERROR).forEach(text -> page.line(INDENT, "Failed: " + text));
  }

  private void table(Table table) {
    page.blank().line(INDENT, table.title());
    List<List<String>> rows = new ArrayList<>();
    rows.add(table.columns().stream().map(Figures::heading).toList());
    table.rows().stream().limit(MOST_ROWS).forEach(row -> rows.add(Figures.row(table, row)));
    boolean[] numeric = new boolean[table.columns().size()];
    IntStream.range(0, numeric.length)
        .forEach(column -> numeric[column] = Figures.numeric(table, column));
    page.columns(2 * INDENT, rows, column -> numeric[column]);
    if (table.rows().size() > MOST_ROWS) {
      page.line(
          2 * INDENT,
          "and "
              + Digits.of(table.rows().size() - MOST_ROWS)
              + " more rows, which --files and --format json give");
    }
    page.blank();
  }
}
