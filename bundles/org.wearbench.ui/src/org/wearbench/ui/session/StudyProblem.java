package org.wearbench.ui.session;

import java.util.List;
import java.util.stream.Stream;
import org.wearbench.core.result.Message;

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

  /** Whether it leaves its element without a result. */
  public boolean isError() {
    return message.severity() == Message.Severity.ERROR;
  }
}
