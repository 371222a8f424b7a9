package org.wearbench.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearbench.core.result.Message;
import org.wearbench.support.study.StudyResult;

/** The warnings and failures of a study, which must be seen beside its recommendation. */
public record Caveats(List<Caveat> all) {
  /**
   * A warning or an error, with the name of what it concerns.
   *
   * @param id that of its element, or the empty text for the study or a ranking
   */
  public record Caveat(String id, String about, Message message) {}

  public static Caveats of(StudyResult study) {
    return new Caveats(
        Stream.of(
                of("", "the study", study.messages()),
                study.elements().stream()
                    .flatMap(
                        element ->
                            of(
                                element.id(),
                                element.element().label(),
                                element.result().messages())),
                study.comparisons().stream()
                    .flatMap(
                        comparison ->
                            of(
                                "",
                                Figures.title(comparison, study),
                                comparison.result().messages())))
            .flatMap(each -> each)
            .toList());
  }

  private static Stream<Caveat> of(String id, String about, List<Message> messages) {
    return messages.stream()
        .filter(message -> message.severity().compareTo(Message.Severity.WARNING) >= 0)
        .map(message -> new Caveat(id, about, message));
  }

  /** What has failed and what carries a warning, if anything. */
  public Optional<String> summary() {
    String text =
        sentence(Message.Severity.ERROR, "Not taken into account, for want of a result: ")
            + sentence(Message.Severity.WARNING, "Read the warnings on: ");
    return Optional.of(text.strip()).filter(found -> !found.isEmpty());
  }

  private String sentence(Message.Severity severity, String opening) {
    List<String> names =
        all.stream()
            .filter(caveat -> caveat.message.severity() == severity)
            .map(Caveat::about)
            .distinct()
            .toList();
    return names.isEmpty() ? "" : opening + String.join("; ", names) + ". ";
  }
}
