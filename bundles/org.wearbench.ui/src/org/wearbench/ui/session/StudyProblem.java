package org.wearbench.ui.session;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.result.Message;
import org.wearbench.support.study.StudyResult;

/**
 * An error or a warning.
 *
 * @param element the id of its element; empty for the study as a whole
 */
public record StudyProblem(String element, Message message) {
  static Stream<StudyProblem> in(String element, List<Message> messages) {
    return messages.stream()
        .filter(message -> message.severity().compareTo(Message.Severity.WARNING) >= 0)
        .map(message -> new StudyProblem(element, message));
  }

  /** Why a study is refused as a whole. */
  public static StudyProblem refusal(IOException fault) {
    return new StudyProblem("", Message.of(new Problem(String.valueOf(fault.getMessage()))));
  }

  /** The errors and warnings of a check or a run. */
  public static List<StudyProblem> of(StudyResult results) {
    return Stream.concat(
            in("", results.messages()),
            results.elements().stream().flatMap(each -> in(each.id(), each.result().messages())))
        .distinct()
        .toList();
  }

  /** Leaves out the errors that only pass on that of an element which they need. */
  public static List<StudyProblem> causes(List<StudyProblem> problems) {
    return problems.stream().filter(each -> problems.stream().noneMatch(each::passesOn)).toList();
  }

  private boolean passesOn(StudyProblem cause) {
    return isError()
        && cause.isError()
        && !element.equals(cause.element)
        && message.text().contains('"' + cause.element + '"')
        && message.text().endsWith(" " + cause.message.text());
  }

  /** Whether it leaves its element without a result. */
  public boolean isError() {
    return message.severity() == Message.Severity.ERROR;
  }
}
