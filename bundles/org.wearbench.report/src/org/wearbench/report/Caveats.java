package org.wearbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.wearbench.core.result.Message;
import org.wearbench.support.study.StudyResult;

/** The warnings and failures of a study, which must be seen beside its recommendation. */
public record Caveats(List<Caveat> all) {
  /** A warning or an error, with the name of what it concerns. */
  public record Caveat(String about, Message message) {}

  public static Caveats of(StudyResult study) {
    List<Caveat> all = new ArrayList<>();
    BiConsumer<String, List<Message>> collect =
        (about, messages) ->
            messages.stream()
                .filter(message -> message.severity().compareTo(Message.Severity.WARNING) >= 0)
                .forEach(message -> all.add(new Caveat(about, message)));
    collect.accept("the study", study.messages());
    study
        .elements()
        .forEach(element -> collect.accept(element.element().label(), element.result().messages()));
    study
        .comparisons()
        .forEach(
            comparison ->
                collect.accept(Figures.title(comparison, study), comparison.result().messages()));
    return new Caveats(all);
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
