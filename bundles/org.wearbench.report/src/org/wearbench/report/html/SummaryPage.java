package org.wearbench.report.html;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.report.Caveats;
import org.wearbench.report.Figures;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.DataCheck;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;

/**
 * Page one, which stands alone: what to do, what it costs and saves, how sure that is, and on what
 * it rests.
 */
final class SummaryPage {
  /** So many characters of each list keep the page on one sheet. The appendix has them all. */
  private static final int ROOM_FOR_ADVICE = 1300;

  /** What the boxes above the assumptions share. The warnings get what the others leave. */
  private static final int ROOM_ABOVE = 2100;

  private static final int ROOM_FOR_ASSUMPTIONS = 800;
  private static final int ROOM_FOR_A_NOTE = 260;
  private static final int MOST_CHECKS = 2;

  /** A short text takes a line and its margins all the same. */
  private static final int ROOM_OF_A_LINE = 100;

  private static final String CHECK = "Check against the data";

  /** The end of a sentence. A point inside a number or a quoted name is none. */
  private static final Pattern FIRST_SENTENCE =
      Pattern.compile("(?:\"[^\"]*+\"|[^.]|\\.(?! \\p{Lu}))*+\\.");

  private final StudyResult study;
  private final HtmlBuilder html;
  private final ResultMarkup results;
  private final ElementWords words;
  private final Optional<Comparison> main;

  /** The elements on which the advice rests, from the subject down. */
  private final List<ElementResult> basis;

  private final Set<Message> said = new HashSet<>();

  SummaryPage(StudyResult study, HtmlBuilder html, ResultMarkup results) {
    this.study = study;
    this.html = html;
    this.results = results;
    words = new ElementWords(study);
    main = study.comparisons().stream().findFirst();
    basis = new SummaryBasis(study).of(main);
  }

  void write(ReportDetails details) {
    int start = html.textLength();
    html.element("h1", study.name());
    html.element(
        "p class=\"details\"",
        Stream.of(
                "Date: " + details.date(),
                "Author: "
                    + (details.author().isBlank() ? "not named in the study" : details.author()),
                "Data: "
                    + (words.sources().isEmpty()
                        ? "none; the parameters are given"
                        : cut(words.sources(), ROOM_FOR_A_NOTE)),
                "Computed by " + details.origin())
            .collect(Collectors.joining("  ·  ")));
    Result.of(study.messages())
        .messages(Message.Severity.INFO)
        .forEach(note -> html.element("p class=\"info\"", cut(note, 2 * ROOM_FOR_A_NOTE)));
    dataCheck();
    if (main.isPresent()) {
      advice();
    } else {
      conclusions();
    }
    warnings(ROOM_ABOVE - (html.textLength() - start));
    Optional<Chart> chart = new SummaryChart(study, main, basis).choose();
    html.element(
        "div class=\""
            + (chart.filter(ResultMarkup::isDiagram).isPresent() ? "stacked" : "beside")
            + "\"",
        () -> {
          html.element("div", this::assumptions);
          chart.ifPresent(found -> results.chart(found, ""));
        });
  }

  private void dataCheck() {
    List<Caveats.Caveat> verdicts =
        Stream.concat(
                basis.stream()
                    .flatMap(
                        element ->
                            DataCheck.in(element.result()).stream()
                                .map(
                                    message ->
                                        new Caveats.Caveat(
                                            element.id(),
                                            ", " + element.element().label(),
                                            message))),
                main.stream()
                    .flatMap(first -> DataCheck.in(first.result()).stream())
                    .map(message -> new Caveats.Caveat("", "", message)))
            .toList();
    List<Caveats.Caveat> failed =
        verdicts.stream()
            .filter(verdict -> verdict.message().severity() == Message.Severity.WARNING)
            .toList();
    for (Caveats.Caveat failure : failed.subList(0, Math.min(MOST_CHECKS, failed.size()))) {
      said.add(failure.message());
      html.element("p class=\"error\"", CHECK + failure.about() + ": " + failure.message().text());
    }
    if (failed.isEmpty()) {
      verdicts.stream()
          .collect(
              Collectors.groupingBy(
                  Caveats.Caveat::about,
                  LinkedHashMap::new,
                  Collectors.mapping(verdict -> verdict.message().text(), Collectors.joining(" "))))
          .entrySet()
          .stream()
          .limit(MOST_CHECKS)
          .forEach(
              entry ->
                  html.element(
                      "p class=\"check\"", CHECK + entry.getKey() + ": " + entry.getValue()));
    }
  }

  /**
   * Where the plan starts in some advice: after any warnings, which page one gives in boxes of
   * their own.
   */
  private int startOfPlan(String advice, int least) {
    return Caveats.of(study).all().stream()
        .map(caveat -> caveat.message().text())
        .filter(advice::contains)
        .mapToInt(warning -> advice.lastIndexOf(warning) + warning.length())
        .reduce(least, Math::max);
  }

  private void advice() {
    html.element("h2", "Recommendation");
    int room = ROOM_FOR_ADVICE;
    int shown = 0;
    for (Comparison comparison : study.comparisons()) {
      if (room < 0) {
        break;
      }
      String text =
          comparison.result().messages(Message.Severity.FINDING).stream()
              .findFirst()
              .orElse(
                  "The saved ranking recommends nothing, since it is out of date or has been edited.");

      room -= recommendation(text);
      if (shown++ == 0 && !comparison.result().messages(Message.Severity.FINDING).isEmpty()) {
        room -= figures(comparison.result());
      }
    }
    more(study.comparisons().size() - shown, "recommendation", "rankings");
  }

  /** Returns the room that it takes. */
  private int recommendation(String advice) {
    String caution = advice.startsWith(DataCheck.CAUTION) ? firstSentence(advice) : "";
    String plan =
        advice.substring(caution.isEmpty() ? 0 : startOfPlan(advice, caution.length())).strip();
    String action = firstSentence(plan);
    html.element(
        "div class=\"recommendation\"",
        () -> {
          if (!caution.isEmpty()) {
            html.element("p class=\"action caution\"", caution);
          }
          html.element(caution.isEmpty() ? "p class=\"action\"" : "p", withoutTitle(action))
              .element("p", plan.substring(action.length()).strip());
        });
    return caution.length() + plan.length();
  }

  /** The advice need not say that it is for what the page is headed with. */
  private String withoutTitle(String action) {
    String opening = "For " + study.name() + ", ";
    return action.startsWith(opening) && study.comparisons().size() == 1
        ? ElementWords.capital(action.substring(opening.length()))
        : action;
  }

  private static String firstSentence(String text) {
    Matcher first = FIRST_SENTENCE.matcher(text);
    return first.lookingAt() ? first.group() : text;
  }

  /** The key figures and the remarks of a recommendation. Returns the room that they take. */
  private int figures(Result result) {
    tiles(
        Stream.of(
                result.value("annualCost").or(() -> result.value("costRate")),
                result
                    .value("annualSaving")
                    .or(() -> result.value("saving"))
                    .filter(saving -> saving.value() > 0),
                result.value("roundingCost"))
            .flatMap(Optional::stream)
            .toList());
    int room = 0;
    for (Message message : result.messages()) {
      if (message.key().equals(Comparison.CONFIDENCE)) {
        html.element("h2", "How sure it is").element("p", message.text());
        room += message.text().length();
      }
    }
    return room;
  }

  private void tiles(List<Quantity> values) {
    if (!values.isEmpty()) {
      html.element(
          "div class=\"tiles\"",
          () ->
              values.forEach(
                  value ->
                      html.element(
                          "div",
                          () ->
                              html.element("b", planning(value)).element("span", value.label()))));
    }
  }

  private static String planning(Quantity value) {
    if (!Double.isFinite(value.value())) {
      return Figures.value(value);
    }
    boolean percent = value.unit().equals("%");
    return percent && value.value() < 0.01
        ? "under 0.01 %"
        : (Digits.of(
                    new BigDecimal(value.value())
                        .round(new MathContext(percent ? 2 : 3))
                        .doubleValue())
                + " "
                + value.unit())
            .strip();
  }

  private void conclusions() {
    html.element("h2", "Conclusions");
    List<String> findings =
        study.recommendation().stream()
            .filter(text -> said.stream().noneMatch(check -> check.text().equals(text)))
            .toList();
    List<String> shown = fitting(findings, ROOM_FOR_ADVICE);
    html.element(
        "div class=\"recommendation\"",
        () -> {
          shown.forEach(finding -> html.element("p", finding));
          if (shown.isEmpty()) {
            html.element(
                "p",
                "No policy was costed, so there is no recommendation. The appendix has the results.");
          }
        });
    more(findings.size() - shown.size(), "conclusion", "conclusions");
    basis.stream()
        .filter(element -> element.result().value("b10").isPresent())
        .findFirst()
        .ifPresent(
            element ->
                tiles(
                    Stream.of("meanLife", "medianLife", "b10")
                        .flatMap(name -> element.result().value(name).stream())
                        .map(
                            life ->
                                Quantity.of(
                                    "",
                                    element.element().label()
                                        + ": "
                                        + life.label()
                                        + life.interval()
                                            .map(range -> "; " + Figures.interval(life))
                                            .orElse(""),
                                    life.unit(),
                                    life.value()))
                        .toList()));
  }

  private void warnings(int room) {
    Set<String> near =
        basis.stream().map(ElementResult::id).collect(Collectors.toCollection(HashSet::new));
    main.ifPresent(
        first -> near.addAll(first.policies().subList(0, Math.min(1, first.policies().size()))));
    List<Caveats.Caveat> all =
        Caveats.of(study).all().stream()
            .filter(caveat -> !said.contains(caveat.message()))
            .sorted(
                Comparator.comparing(
                        (Caveats.Caveat caveat) ->
                            caveat.message().severity() != Message.Severity.ERROR)
                    .thenComparing(caveat -> !caveat.id().isEmpty() && !near.contains(caveat.id())))
            .toList();
    html.element("h2", "Warnings");
    if (all.isEmpty()) {
      html.element(
          "p",
          said.stream().anyMatch(check -> check.severity() == Message.Severity.WARNING)
              ? "There are no others."
              : "There are none.");
    }
    // Several fits of the same data often earn the same warning.
    Set<String> seen = new HashSet<>();
    List<Caveats.Caveat> distinct =
        all.stream().filter(caveat -> seen.add(caveat.message().text())).toList();
    int shown =
        fitting(
                distinct.stream()
                    .map(caveat -> caveat.message().text() + " ".repeat(ROOM_OF_A_LINE))
                    .toList(),
                room)
            .size();
    distinct.stream()
        .limit(shown)
        .forEach(
            caveat ->
                results.message(
                    caveat.id().isEmpty() ? "" : words.name(caveat.id()) + ": ", caveat.message()));
    more(all.size() - shown, "warning", "warnings");
  }

  private void assumptions() {
    List<String> lines =
        basis.stream()
            .filter(
                element ->
                    !element.element().type().equals("dataset") && !element.result().failed())
            .map(
                element ->
                    element.element().label()
                        + ": "
                        + words.assumption(element)
                        + (element.element().type().equals("costs")
                            ? " " + cut(element.element().attribute("note"), ROOM_FOR_A_NOTE)
                            : ""))
            .toList();
    List<String> shown = fitting(lines, ROOM_FOR_ASSUMPTIONS);
    html.element("h2", "Assumptions");
    html.element(
        "ul",
        () -> {
          shown.forEach(line -> html.element("li", line.strip()));
          main.flatMap(
                  first ->
                      first.result().messages().stream()
                          .filter(message -> message.key().equals(Comparison.BASIS))
                          .findFirst())
              .ifPresent(message -> html.element("li", message.text()));
        });
    more(
        Math.max(lines.isEmpty() ? study.elements().size() : 0, lines.size() - shown.size()),
        "element",
        "assumptions");
  }

  private void more(int count, String noun, String anchor) {
    if (count > 0) {
      html.element(
          "p class=\"info\"",
          () ->
              html.element(
                  "a href=\"#" + anchor + "\"",
                  "The appendix has "
                      + Digits.of(count)
                      + " more "
                      + noun
                      + (count == 1 ? "." : "s.")));
    }
  }

  /** The first texts that fit in some room: at least one. */
  private static List<String> fitting(List<String> texts, int room) {
    int count = 0;
    for (int used = 0; count < texts.size(); count++) {
      used += Math.max(ROOM_OF_A_LINE, texts.get(count).length());
      if (count > 0 && used > room) {
        break;
      }
    }
    return texts.subList(0, count);
  }

  private static String cut(String text, int room) {
    return text.codePointCount(0, text.length()) <= room
        ? text
        : text.substring(0, text.offsetByCodePoints(0, room)) + "…";
  }
}
