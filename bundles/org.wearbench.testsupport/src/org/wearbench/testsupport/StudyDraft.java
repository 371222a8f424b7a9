package org.wearbench.testsupport;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.fit.Fit;

/**
 * The text of a study, written element by element. Parameters and attributes are given as {@code
 * name=value} pairs; a value runs to the next name, and a parameter with an empty one is to be
 * found.
 */
public final class StudyDraft {
  private static final Pattern PAIR = Pattern.compile("(\\w+)=(.*?)\\s*(?=\\b\\w+=|$)");

  private final StringBuilder text = new StringBuilder();

  /** A dataset whose rows are separated by spaces. */
  public StudyDraft data(String id, String kind, String rows) {
    return element("dataset", id, "kind=" + kind, "\n" + rows.replace(' ', '\n') + "\n");
  }

  public StudyDraft file(String id, String kind, Object source) {
    return element("dataset", id, "kind=" + kind + " source=" + source, "");
  }

  public StudyDraft process(String id, String kind, String parameters) {
    return element("process", id, "kind=" + kind, parameters(parameters));
  }

  /** A process fitted to data, and its component, whose id ends in {@code -unit}. */
  public StudyDraft fit(String id, String kind, String data, String parameters) {
    return element("process", id, "kind=" + kind + " dataset=" + data, parameters(parameters))
        .element("component", id + "-unit", "process=" + id, "");
  }

  public StudyDraft component(String id, String kind, String parameters) {
    return component(id, kind, parameters, "");
  }

  /** A component, and its process, whose id ends in {@code -law}. */
  public StudyDraft component(String id, String kind, String parameters, String attributes) {
    return process(id + "-law", kind, parameters)
        .element("component", id, "process=" + id + "-law " + attributes, "");
  }

  /** A system of parts such as {@code pump*3 valve}. Attributes may follow the kind. */
  public StudyDraft system(String id, String kind, String parameters, String parts) {
    return element(
        "system",
        id,
        "kind=" + kind,
        parameters(parameters)
            + Arrays.stream(parts.split(" "))
                .map(part -> (part + "*1").split("\\*"))
                .map(part -> "<part subject=\"" + part[0] + "\" count=\"" + part[1] + "\"/>")
                .collect(joining()));
  }

  public StudyDraft costs(String prices) {
    return element("costs", "costs", prices, "");
  }

  public StudyDraft policy(String id, String kind, String subject, String parameters) {
    return element(
        "policy", id, "kind=" + kind + " costs=costs subject=" + subject, parameters(parameters));
  }

  public StudyDraft analysis(String id, String kind, String attributes, String parameters) {
    return element("analysis", id, "kind=" + kind + " " + attributes, parameters(parameters));
  }

  public StudyDraft element(String tag, String id, String attributes, String contents) {
    text.append(
        "<"
            + tag
            + " id=\""
            + id
            + "\""
            + PAIR.matcher(attributes).replaceAll(" $1=\"$2\"")
            + ">"
            + contents
            + "</"
            + tag
            + ">\n");
    return this;
  }

  public static String parameters(String pairs) {
    return PAIR.matcher(pairs)
        .replaceAll("<parameter name=\"$1\" value=\"$2\"/>")
        .replace(" value=\"\"", "");
  }

  public Studies run() {
    return Studies.run(text.toString());
  }

  /** That of a process whose parameters are all given. */
  public double logLikelihood(String process) {
    Fit fit = view().model(process, Fit.class);
    return fit.kind().likelihood(fit.data().orElseThrow(), fit.settings()).logAt(fit.values());
  }

  public StudyView view() {
    return Studies.view(text.toString());
  }
}
