package org.wearbench.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.subject.PartKind;

/** Help on kinds, made from their declarations. */
public record KindsManual(List<Entry> entries) {
  private static final Units GENERIC = new Units("time", "money", "level");

  /** A kind, and the point at which it is installed. */
  public record Entry(ExtensionPoint<?> point, Installed<?> installed) {
    Declaration declaration() {
      return installed.kind().declaration();
    }

    /** What it is a kind of: for a part, the slot that it fills. */
    String noun() {
      return installed.kind() instanceof PartKind part ? part.slot().tag() : point.noun();
    }
  }

  /** One line for each kind. */
  public String list() {
    TextPage page = new TextPage();
    byNoun()
        .forEach(
            (noun, group) ->
                page.heading(heading(noun), '-')
                    .columns(
                        2,
                        group.stream()
                            .map(
                                entry ->
                                    List.of(entry.installed.name(), entry.declaration().label()))
                            .toList(),
                        column -> false));
    return page.blank().line(0, "\"wearbench kinds KIND\" explains one.").toString();
  }

  /** All that each kind declares. */
  public String explanation() {
    TextPage page = new TextPage();
    for (Entry entry : entries) {
      page.heading(
              entry.installed.name() + " (" + entry.noun() + "): " + entry.declaration().label(),
              '-')
          .line(0, entry.declaration().description());
      for (Parameter parameter : entry.declaration().parameters()) {
        String unit = GENERIC.expand(parameter.unit());
        page.blank()
            .line(
                2,
                parameter.name()
                    + ": "
                    + parameter.label()
                    + (unit.isEmpty() ? "" : " (" + unit + ")"))
            .line(4, parameter.meaning())
            .line(4, value(parameter));
      }
      page.blank()
          .line(
              0,
              "From the plug-in "
                  + entry.installed.plugin()
                  + " "
                  + entry.installed.version()
                  + ".");
    }
    return page.toString();
  }

  /** What a parameter may be, and what is taken without it. */
  public static String value(Parameter parameter) {
    return "Value: " + allowed(parameter) + ". " + withoutValue(parameter);
  }

  private static String withoutValue(Parameter parameter) {
    boolean findable = parameter.role() == Parameter.Role.FINDABLE;
    return parameter
        .defaultText()
        .map(
            text ->
                "By default it is " + text + (findable ? ", but it can be found instead." : "."))
        .orElse(
            findable
                ? "Without a value, it is found."
                : parameter.role() == Parameter.Role.INPUT
                    ? "It must be given."
                    : "It may be left out.");
  }

  /** The reference manual. */
  public String markdown() {
    StringBuilder text =
        new StringBuilder(
            "# Kinds\n\nThis page is the output of `./wearbench kinds --format markdown`.\n"
                + "A parameter marked \"found\" is estimated or optimised unless it has a value; one marked \"findable\" is found when it is listed without a value.\n\n");
    Map<String, List<Entry>> groups = byNoun();
    groups.forEach(
        (noun, group) ->
            text.append("- **" + heading(noun) + ":** ")
                .append(
                    group.stream()
                        .map(
                            entry ->
                                "["
                                    + entry.installed.name()
                                    + "](#"
                                    + entry.installed.name()
                                    + "-"
                                    + noun
                                    + ")")
                        .collect(Collectors.joining(", ")))
                .append('\n'));
    groups.forEach(
        (noun, group) -> {
          text.append("\n## " + heading(noun) + "\n");
          for (Entry entry : group) {
            Declaration declaration = entry.declaration();
            text.append(
                "\n### "
                    + entry.installed.name()
                    + " ("
                    + noun
                    + ")\n\n"
                    + literal(declaration.label() + ". " + declaration.description())
                    + "\n");
            if (!declaration.parameters().isEmpty()) {
              text.append(
                  "\n| Parameter | Meaning | Unit | Value | If left out |\n| --- | --- | --- | --- | --- |\n");
            }
            for (Parameter parameter : declaration.parameters()) {
              text.append(
                  Stream.of(
                          parameter.meaning(),
                          GENERIC.expand(parameter.unit()),
                          allowed(parameter),
                          absent(parameter))
                      .map(KindsManual::literal)
                      .collect(
                          Collectors.joining(" | ", "| `" + parameter.name() + "` | ", " |\n")));
            }
          }
        });
    return text.toString();
  }

  private Map<String, List<Entry>> byNoun() {
    return entries.stream()
        .collect(Collectors.groupingBy(Entry::noun, LinkedHashMap::new, Collectors.toList()));
  }

  private static String heading(String noun) {
    return "Kinds of " + noun;
  }

  private static String literal(String text) {
    return TextPage.plain(text).replaceAll("[\\\\|<*`]", "\\\\$0");
  }

  private static String allowed(Parameter parameter) {
    String range =
        parameter.domain().equals(Domain.REAL) ? "" : " " + parameter.domain().describe();
    return switch (parameter.type()) {
      case NUMBER -> "a number" + range;
      case INTEGER -> "a whole number" + range;
      case LIST -> "a list of numbers" + range;
      case MATRIX -> "a matrix of numbers" + range;
      case CHOICE -> "one of " + String.join(", ", parameter.choices());
      case FLAG -> "true or false";
      case TEXT -> "text";
      case REFERENCE -> "the id of a " + String.join(" or ", parameter.choices());
      case PATHS -> "ids, or paths such as site.inspection";
    };
  }

  private static String absent(Parameter parameter) {
    boolean findable = parameter.role() == Parameter.Role.FINDABLE;
    return parameter
        .defaultText()
        .map(text -> text + (findable ? " (findable)" : ""))
        .orElse(
            findable
                ? "found"
                : parameter.role() == Parameter.Role.INPUT ? "an error" : "optional");
  }
}
