package org.wearbench.report.html;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.report.Figures;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;

/** Speaks of the elements of a study by their names, for a reader who has not seen its file. */
record ElementWords(StudyResult study) {
  private static final Set<String> NOT_SETTINGS = Set.of("id", "kind", "name", "note");
  private static final Set<String> REFERENCES =
      Set.of("subject", "costs", "process", "dataset", "covariateData");

  /** Its name, and what it is unless the name says so: "Wear (gamma process)". */
  static String title(ElementInfo element) {
    String kind = words(element.kind());
    String name = element.label();
    String what = (name.equalsIgnoreCase(kind) ? "" : kind + " ") + element.type();
    return name.equalsIgnoreCase(what.strip()) ? name : name + " (" + what.strip() + ")";
  }

  String name(String id) {
    return study.element(id.strip()).map(found -> found.element().label()).orElse(id);
  }

  /** What a ranking is of. The prices are named only where there is a choice of them. */
  String title(Comparison comparison) {
    boolean several =
        study.comparisons().stream()
                .filter(other -> other.subject().equals(comparison.subject()))
                .count()
            > 1;
    return name(comparison.subject())
        + (several ? ", at the prices \"" + name(comparison.costs()) + "\"" : "");
  }

  /** What the study sets, in one line. */
  String settings(ElementInfo element) {
    return element.attributes().entrySet().stream()
        .filter(entry -> !NOT_SETTINGS.contains(entry.getKey()))
        .map(
            entry ->
                entry.getKey().equals(ElementInfo.CONTENTS)
                    ? contents(entry.getValue())
                    : setting(entry.getKey(), entry.getValue()))
        .collect(Collectors.joining("; "));
  }

  private String setting(String key, String value) {
    String heading = key.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    return heading + ": " + (REFERENCES.contains(key) ? name(value) : value);
  }

  /** One sentence on what is assumed of an element. */
  String assumption(ElementResult result) {
    ElementInfo element = result.element();
    String said =
        switch (element.type()) {
          case "costs" ->
              figures(result.result().values().stream().filter(price -> price.value() != 0));
          case "process" ->
              (element.label().toLowerCase(Locale.ROOT).contains(words(element.kind()))
                      ? ""
                      : words(element.kind()) + " model, ")
                  + (result.result().value("aic").isPresent()
                          || !element.attribute("dataset").isBlank()
                      ? "fitted to" + named(element.attribute("dataset"))
                      : "with given parameters: "
                          + figures(
                              result.result().values().stream()
                                  .filter(value -> value.value() != 0)
                                  .limit(4)));
          case "component" ->
              (element.attribute("threshold").isBlank()
                      ? ""
                      : "fails at a level of " + element.attribute("threshold") + "; ")
                  + detection(element)
                  + life(result.result());
          default -> words(element.kind()) + " " + element.type() + life(result.result());
        };
    return said + ".";
  }

  /** Where the rows of each dataset come from. */
  String sources() {
    return study.elements().stream()
        .map(ElementResult::element)
        .filter(element -> element.type().equals("dataset"))
        .map(
            element ->
                element.attribute("source").isBlank()
                    ? embedded(element)
                    : element.attribute("source").replaceFirst(".*[/\\\\]", ""))
        .distinct()
        .collect(Collectors.joining(", "));
  }

  /** An export starts the note with the name of the file. */
  private static String embedded(ElementInfo dataset) {
    String note = dataset.attribute("note").split("\\.(\\s|$)", 2)[0].strip();
    return dataset.label() + ", in the study" + (note.isEmpty() ? "" : " (" + note + ")");
  }

  private String named(String dataset) {
    return study
        .element(dataset.strip())
        .map(
            found ->
                " \""
                    + found.element().label()
                    + "\""
                    + found
                        .result()
                        .value("units")
                        .map(
                            units ->
                                " of "
                                    + Digits.of(units.value())
                                    + (units.value() == 1 ? " unit" : " units"))
                        .orElse(""))
        .orElse(" its data");
  }

  private String contents(String line) {
    return Pattern.compile("subject: ([^;)]+)")
        .matcher(line)
        .replaceAll(found -> Matcher.quoteReplacement(name(found.group(1))));
  }

  private static String detection(ElementInfo element) {
    return switch (element.attribute("failure").strip()) {
      case "hidden" -> "a failure stays hidden until the next visit";
      case "deferred" -> "a failure waits for the next visit";
      default -> "a failure is dealt with at once";
    };
  }

  private String life(Result result) {
    return result
        .value("meanLife")
        .filter(mean -> Double.isFinite(mean.value()))
        .map(
            mean ->
                "; "
                    + mean.label().toLowerCase(Locale.ROOT)
                    + " "
                    + study.units().show(Digits.of(mean.value(), 3), "{time}"))
        .orElse("");
  }

  private static String figures(Stream<Quantity> values) {
    String list =
        values
            .map(value -> value.label().toLowerCase(Locale.ROOT) + " " + Figures.withUnit(value))
            .collect(Collectors.joining("; "));
    return list.isEmpty() ? "none" : list;
  }

  static String words(String id) {
    // The hyphens of a name such as k-out-of-n are its own.
    return id.strip().matches("\\p{L}{2,}([-_]\\p{L}{2,})+")
        ? id.strip().replaceAll("[-_]", " ")
        : id.strip();
  }

  static String capital(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
