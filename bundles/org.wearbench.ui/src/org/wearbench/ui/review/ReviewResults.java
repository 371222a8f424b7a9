package org.wearbench.ui.review;

import java.util.List;
import org.wearbench.core.Units;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.engine.compare.StudyChanges;
import org.wearbench.engine.review.Agreement;
import org.wearbench.engine.review.Discrepancy;
import org.wearbench.engine.review.Verification;

/** What a verification or a comparison found, as a result to show. */
final class ReviewResults {
  private static final int MOST_LISTED = 50;

  private ReviewResults() {}

  static Result of(Verification verification) {
    ResultBuilder result =
        new ResultBuilder(Units.NONE)
            .add(
                new Message(
                    verification.passed() ? Message.Severity.FINDING : Message.Severity.ERROR,
                    verification.summary(),
                    ""));
    verification.differences().stream()
        .limit(MOST_LISTED)
        .forEach(each -> result.warn(each.line()));
    verification.recommendation().forEach(finding -> result.finding("Computed now: " + finding));
    for (Agreement agreement :
        List.of(Agreement.DIFFERS, Agreement.SUPERSEDED, Agreement.WITHIN_ERROR)) {
      List<Discrepancy> found = verification.discrepancies(agreement);
      if (found.size() > (agreement == Agreement.DIFFERS ? MOST_LISTED : 0)) {
        Table.Builder table =
            Table.builder(
                    agreement.name(),
                    "Each item that "
                        + (agreement == Agreement.SUPERSEDED ? "is " : "")
                        + agreement.words())
                .column("element", "Element", "")
                .column("text", "Item", "");
        found.forEach(each -> table.row(Cell.of(each.id()), Cell.of(each.text())));
        result.add(table.build());
      }
    }
    verification.notes().forEach(result::info);
    return result.build();
  }

  static Result of(StudyChanges changes, String older, String newer) {
    ResultBuilder result =
        new ResultBuilder(Units.NONE)
            .finding("From " + older + " to " + newer + ": " + changes.summary());
    changes
        .byTopic()
        .forEach(
            (topic, texts) -> {
              Table.Builder table =
                  Table.builder(topic.name(), topic.title()).column("change", "Change", "");
              texts.forEach(text -> table.row(Cell.of(text)));
              result.add(table.build());
            });
    return result.build();
  }
}
