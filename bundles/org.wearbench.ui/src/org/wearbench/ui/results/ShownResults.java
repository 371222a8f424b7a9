package org.wearbench.ui.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.engine.saved.Standing;
import org.wearbench.report.Figures;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.FitComparison;
import org.wearbench.ui.session.StudyState;

/** The element results and rankings that a result view shows for the selection. */
record ShownResults(String title, List<ElementResult> elements, List<Comparison> rankings) {
  static ShownResults on(ElementResult element) {
    return new ShownResults(Figures.title(element.element()), List.of(element), List.of());
  }

  static ShownResults on(Comparison ranking, StudyState outcome) {
    return new ShownResults(Figures.title(ranking, outcome.shown()), List.of(), List.of(ranking));
  }

  /** Everything that a view can show. */
  static List<ShownResults> choices(ResultCategory topic, StudyState outcome) {
    List<ShownResults> choices =
        new ArrayList<>(related(topic, outcome, id -> true).stream().toList());
    rankings(topic, outcome).forEach(ranking -> choices.add(on(ranking, outcome)));
    own(topic, outcome).map(ShownResults::on).forEach(choices::add);
    return choices.stream().distinct().toList();
  }

  /**
   * The selected elements if they belong in the view; or else those that they use or are used by.
   */
  static Optional<ShownResults> following(
      ResultCategory topic, StudyState outcome, List<String> selected) {
    List<ElementResult> own =
        own(topic, outcome)
            .filter(result -> selected.contains(result.id()))
            .filter(result -> topic != ResultCategory.COSTS || topic.leads(result.element().type()))
            .toList();
    if (!own.isEmpty() && (topic != ResultCategory.COSTS || own.size() == 1)) {
      return Optional.of(ofElements(topic, outcome, own));
    }
    Set<String> used =
        selected.stream().flatMap(id -> outcome.sources(id).stream()).collect(Collectors.toSet());
    return related(
            topic,
            outcome,
            id -> used.contains(id) || !Collections.disjoint(outcome.sources(id), selected))
        .or(() -> choices(topic, outcome).stream().findFirst());
  }

  private static Optional<ShownResults> related(
      ResultCategory topic, StudyState outcome, Predicate<String> wanted) {
    List<Comparison> all = rankings(topic, outcome);
    List<Comparison> rankings =
        all.stream().filter(ranking -> outcome.rivals(ranking).stream().anyMatch(wanted)).toList();
    if (rankings.size() == 1) {
      return Optional.of(on(rankings.get(0), outcome));
    }
    if (!rankings.isEmpty()) {
      return Optional.of(
          new ShownResults(
              rankings.size() == all.size()
                  ? topic.all()
                  : "The rankings that the selection bears on",
              List.of(),
              rankings));
    }
    return Optional.of(
            leading(topic, outcome).stream().filter(result -> wanted.test(result.id())).toList())
        .filter(found -> !found.isEmpty())
        .map(found -> ofElements(topic, outcome, found));
  }

  private static ShownResults ofElements(
      ResultCategory topic, StudyState outcome, List<ElementResult> elements) {
    if (elements.size() == 1) {
      return on(elements.get(0));
    }
    String names =
        elements.stream().map(result -> result.element().label()).collect(Collectors.joining(", "));
    return new ShownResults(
        topic != ResultCategory.COSTS && elements.equals(leading(topic, outcome))
            ? topic.all()
            : names,
        elements,
        List.of());
  }

  private static Stream<ElementResult> own(ResultCategory topic, StudyState outcome) {
    return outcome.shown().elements().stream()
        .filter(result -> ResultCategory.of(result.element().type()) == topic);
  }

  private static List<ElementResult> leading(ResultCategory topic, StudyState outcome) {
    return own(topic, outcome).filter(result -> topic.leads(result.element().type())).toList();
  }

  private static List<Comparison> rankings(ResultCategory topic, StudyState outcome) {
    return topic == ResultCategory.COSTS ? outcome.shown().comparisons() : List.of();
  }

  /** The least trustworthy of what it shows. */
  Standing standing(StudyState outcome) {
    return Stream.concat(
            elements.stream().map(result -> outcome.standing(result.id())),
            rankings.stream().map(outcome::standing))
        .max(Comparator.naturalOrder())
        .orElse(Standing.CURRENT);
  }

  /** Whether any of its elements, or a policy that it should rank, has an error now. */
  boolean hasFailed(StudyState outcome) {
    return Stream.concat(
            elements.stream().map(ElementResult::id),
            rankings.stream().flatMap(ranking -> outcome.rivals(ranking).stream()))
        .anyMatch(outcome::hasFailed);
  }

  /** Whether any of it comes from the file. */
  boolean isSaved(StudyState outcome) {
    return Stream.concat(
            elements.stream().map(ElementResult::id),
            rankings.stream().flatMap(ranking -> ranking.policies().stream()))
        .anyMatch(outcome::isSaved);
  }

  /** One element in full; several side by side, and then each in brief. */
  List<ResultSection> sections(StudyState outcome) {
    List<ResultSection> sections = new ArrayList<>();
    for (Comparison ranking : rankings) {
      // On a small screen the ranking itself must not be pushed out of sight by the plan's figures.
      Result whole = withCaveats(ranking, outcome);
      Map<Boolean, List<Message>> notes =
          whole.messages().stream()
              .collect(
                  Collectors.partitioningBy(
                      message -> message.severity() == Message.Severity.INFO));
      sections.add(
          new ResultSection(
              rankings.size() > 1 ? Figures.title(ranking, outcome.shown()) : "",
              "",
              new Result(
                  List.of(),
                  whole.tables(),
                  whole.charts(),
                  notes.getOrDefault(false, List.of()))));
      sections.add(
          new ResultSection(
              "",
              "",
              new Result(
                  whole.values(), List.of(), List.of(), notes.getOrDefault(true, List.of()))));
    }
    if (rankings.size() == 1) {
      winner(rankings.get(0), outcome).ifPresent(sections::add);
    }
    if (!elements.isEmpty()) {
      Set<String> used =
          elements.stream()
              .flatMap(element -> outcome.sources(element.id()).stream())
              .collect(Collectors.toSet());
      sections.add(new ResultSection("", "", Result.of(betterFits(used, outcome).toList())));
    }
    if (elements.size() == 1) {
      sections.add(new ResultSection("", "", withErrors(elements.get(0), outcome)));
    } else if (!elements.isEmpty()) {
      sections.add(new ResultSection("", "", ResultOverlay.of(elements)));
      for (ElementResult element : elements) {
        Result whole = withErrors(element, outcome);
        List<Message> weighty =
            whole.messages().stream()
                .filter(message -> message.severity() != Message.Severity.INFO)
                .toList();
        sections.add(
            new ResultSection(
                Figures.title(element.element()),
                element.id(),
                new Result(ResultOverlay.briefValues(element), List.of(), List.of(), weighty)));
      }
    }
    return sections;
  }

  /** The charts of the cheapest policy, which show how much its settings matter. */
  private static Optional<ResultSection> winner(Comparison ranking, StudyState outcome) {
    return ranking.policies().stream()
        .findFirst()
        .flatMap(outcome.shown()::element)
        .filter(first -> !first.result().charts().isEmpty())
        .map(
            first ->
                new ResultSection(
                    Figures.title(first.element()),
                    first.id(),
                    new Result(List.of(), List.of(), first.result().charts(), List.of())));
  }

  /** The errors are those of now, since the result may be the last that succeeded. */
  private static Result withErrors(ElementResult element, StudyState outcome) {
    Predicate<Message> error = message -> message.severity() == Message.Severity.ERROR;
    return withMessages(
        element.result(),
        Stream.concat(
            outcome.messages(element.id()).stream().filter(error),
            element.result().messages().stream().filter(error.negate())));
  }

  /**
   * A recommendation must not be read without what was left out of it, or is doubtful beneath it.
   */
  private static Result withCaveats(Comparison ranking, StudyState outcome) {
    UnaryOperator<String> label =
        id -> outcome.shown().element(id).map(found -> found.element().label()).orElse(id);
    List<Message> messages = new ArrayList<>(ranking.result().messages());
    List<String> failed =
        outcome.rivals(ranking).stream()
            .filter(id -> outcome.hasFailed(id) && !ranking.policies().contains(id))
            .map(label)
            .toList();
    Set<String> used = new LinkedHashSet<>();
    ranking.policies().forEach(id -> used.addAll(outcome.sources(id)));
    betterFits(used, outcome).forEach(messages::add);
    List<String> doubted =
        used.stream()
            .filter(
                id ->
                    outcome.messages(id).stream()
                        .anyMatch(message -> message.severity() == Message.Severity.WARNING))
            .map(label)
            .toList();
    if (!failed.isEmpty()) {
      messages.add(
          Message.warning(
              "Not ranked, for want of a result: "
                  + String.join("; ", failed)
                  + ". See Problems."));
    }
    if (!doubted.isEmpty()) {
      messages.add(
          Message.warning(
              "Read the warnings on: " + String.join("; ", doubted) + ". See Problems."));
    }
    return withMessages(ranking.result(), messages.stream());
  }

  private static Stream<Message> betterFits(Set<String> used, StudyState outcome) {
    return outcome.betterFits().stream()
        .filter(fit -> used.contains(fit.used()))
        .map(FitComparison.BetterFit::warning);
  }

  private static Result withMessages(Result result, Stream<Message> messages) {
    return new Result(result.values(), result.tables(), result.charts(), messages.toList());
  }
}
