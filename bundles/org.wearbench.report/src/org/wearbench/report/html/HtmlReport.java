package org.wearbench.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.wearbench.support.study.StudyResult;

/**
 * A study's report as one file, which needs no network and holds no script: a summary page, then an
 * appendix.
 */
public final class HtmlReport {
  private HtmlReport() {}

  /**
   * The file's text, to be stored as UTF-8.
   *
   * @throws Problem if charts cannot be drawn on this machine
   */
  public static String of(StudyResult computed, ReportDetails details) {
    StudyResult study = ElementNames.applied(computed);
    HtmlBuilder html = new HtmlBuilder();
    ResultMarkup results = new ResultMarkup(html);
    Runnable body =
        () ->
            html.element(
                    "section class=\"summary\"",
                    () -> new SummaryPage(study, html, results).write(details))
                .element(
                    "section class=\"appendix\"", () -> new Appendix(study, html, results).write());
    return html.markup("<!DOCTYPE html>\n")
        .element(
            "html lang=\"en\"",
            () -> html.element("head", () -> head(study, html)).element("body", body))
        .toString();
  }

  private static void head(StudyResult study, HtmlBuilder html) {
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
}
