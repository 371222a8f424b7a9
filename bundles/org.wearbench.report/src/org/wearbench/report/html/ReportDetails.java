package org.wearbench.report.html;

import java.time.LocalDate;
import java.time.ZoneId;

/**
 * Who and what made a report, and when.
 *
 * @param author as the study names them, or the empty text
 * @param origin what computed the results, such as "Wearbench 1.1.0"
 */
public record ReportDetails(String author, LocalDate date, String origin) {
  /** For a report written today, of results that this release has just computed. */
  public static ReportDetails ofRun(String author, String release) {
    return today(author, "Wearbench " + release);
  }

  /** For a report written today, of results that were saved. */
  public static ReportDetails ofSaved(String author, String release) {
    return today(author, "Wearbench " + release + "; shown as saved, and not computed again");
  }

  private static ReportDetails today(String author, String origin) {
    return new ReportDetails(author, LocalDate.now(ZoneId.systemDefault()), origin);
  }
}
