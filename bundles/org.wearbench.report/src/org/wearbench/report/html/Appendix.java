package org.wearbench.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.report.Caveats;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;

/** All the results of a study, after a list of contents. */
final class Appendix {
  /** A section of more elements than this lists none of them in the contents. */
  private static final int MOST_LISTED = 12;

  private static final int DIGITS_OF_A_FINGERPRINT = 12;

  private record Section(
      String anchor, String title, List<ElementResult> elements, Runnable body) {}

  private final StudyResult study;
  private final HtmlBuilder html;
  private final ResultMarkup results;
  private final ElementWords words;

  Appendix(StudyResult study, HtmlBuilder html, ResultMarkup results) {
    this.study = study;
    this.html = html;
    this.results = results;
    words = new ElementWords(study);
  }

  void write() {
    List<Section> sections = sections();
    html.element("h1", "Appendix").element("h2", "Contents");
    html.element("ol class=\"contents\"", () -> sections.forEach(this::listed));
    html.element(
        "p class=\"info print\"",
        "On paper, each result shows its first "
            + ResultMarkup.PRINTED_CHARTS
            + " charts and each table its first "
            + ResultMarkup.PRINTED_ROWS
            + " rows. The file has the rest.");
    for (int i = 0; i < sections.size(); i++) {
      Section section = sections.get(i);
      html.element("h2 id=\"" + section.anchor() + "\"", (i + 1) + ". " + section.title());
      section.body().run();
    }
  }

  private List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    List<String> findings =
        study.elements().stream()
            .flatMap(element -> element.result().messages(Message.Severity.FINDING).stream())
            .toList();
    List<Caveats.Caveat> caveats = Caveats.of(study).all();
    if (!study.comparisons().isEmpty()) {
      sections.add(
          new Section(
              "rankings",
              "The policies compared",
              List.of(),
              () -> study.comparisons().forEach(this::ranking)));
    }
    if (!findings.isEmpty()) {
      sections.add(
          new Section(
              "conclusions",
              "Conclusions of the models and analyses",
              List.of(),
              () ->
                  html.element(
                      "ul", () -> findings.forEach(finding -> html.element("li", finding)))));
    }
    if (!caveats.isEmpty()) {
      sections.add(
          new Section(
              "warnings",
              "All warnings",
              List.of(),
              () ->
                  caveats.forEach(
                      caveat ->
                          results.message(
                              caveat.id().isEmpty() ? "" : words.name(caveat.id()) + ": ",
                              caveat.message()))));
    }
    sections.add(new Section("assumptions", "All assumptions", List.of(), this::assumptions));
    Stream.of(
            of("data", "Data", "dataset"),
            of("models", "Models and fits", "process"),
            of("reliability", "Reliability", "component", "system"),
            of("prices", "Prices", "costs"),
            of("policies", "Policies", "policy"),
            of("analyses", "Analyses", "analysis"))
        .filter(section -> !section.elements().isEmpty())
        .forEach(sections::add);
    sections.add(new Section("methods", "Methods", List.of(), this::methods));
    return sections;
  }

  private Section of(String anchor, String title, String... types) {
    List<ElementResult> members =
        study.elements().stream()
            .filter(element -> List.of(types).contains(element.element().type()))
            .toList();
    return new Section(
        anchor,
        title,
        members,
        () -> {
          for (int i = 0; i < members.size(); i++) {
            html.element(
                "h3 id=\"" + anchor + "-" + (i + 1) + "\"",
                ElementWords.title(members.get(i).element()));
            results.result(members.get(i).result(), message -> true);
          }
        });
  }

  private void listed(Section section) {
    html.element(
        "li",
        () -> {
          html.element("a href=\"#" + section.anchor() + "\"", section.title());
          int count = section.elements().size();
          for (int i = 0; i < count && count <= MOST_LISTED; i++) {
            html.element(
                "a class=\"part\" href=\"#" + section.anchor() + "-" + (i + 1) + "\"",
                section.elements().get(i).element().label());
          }
        });
  }

  private void ranking(Comparison comparison) {
    html.element("h3", words.title(comparison));
    boolean first = comparison == study.comparisons().get(0);
    results.result(
        comparison.result(),
        message ->
            !first
                || !List.of(Comparison.RECOMMENDATION, Comparison.CONFIDENCE, Comparison.BASIS)
                    .contains(message.key()));
  }

  private void assumptions() {
    Result.of(study.messages())
        .messages(Message.Severity.INFO)
        .forEach(note -> html.element("p class=\"info\"", note));
    html.table(
        "",
        List.of("Element", "As set in the study", "Note"),
        study.elements().stream()
            .map(ElementResult::element)
            .map(
                element ->
                    List.of(
                        ElementWords.title(element),
                        words.settings(element),
                        element.attribute("note")))
            .toList(),
        column -> false);
  }

  private void methods() {
    html.table(
        "",
        List.of("Element", "How it was computed", "Seed", "Fingerprint of inputs"),
        study.elements().stream()
            .map(
                element ->
                    List.of(
                        element.element().label(),
                        element.result().messages(Message.Severity.INFO).stream()
                            .filter(ResultMarkup.METHOD)
                            .collect(Collectors.joining(" ")),
                        Long.toString(element.seed()),
                        element
                            .fingerprint()
                            .substring(
                                0,
                                Math.min(DIGITS_OF_A_FINGERPRINT, element.fingerprint().length()))))
            .toList(),
        column -> column > 1);
    html.element(
        "p class=\"info\"",
        "Plug-ins used: "
            + study.elements().stream()
                .flatMap(element -> element.versions().stream())
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "))
            + ". A numerical error that is too small to change the digits shown is left out.");
  }
}
