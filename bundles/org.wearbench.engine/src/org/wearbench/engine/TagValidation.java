package org.wearbench.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;

/** Turns what was typed into settings, or says what is wrong with it. */
final class TagValidation {
  private static final List<String> PARAMETER_ATTRIBUTES =
      List.of("name", "value", "min", "max", "note");

  private TagValidation() {}

  /**
   * A problem for each attribute that is not among those known. Those of other namespaces are
   * someone else's.
   */
  static List<Problem> unknownAttributes(Spec spec, Collection<String> known) {
    return spec.attributes().keySet().stream()
        .filter(name -> !known.contains(name) && !name.contains(":") && !name.equals("xmlns"))
        .map(
            name ->
                new Problem(
                    name,
                    "<"
                        + spec.tag()
                        + "> has no attribute \""
                        + name
                        + "\". "
                        + Names.suggest(name, known)))
        .toList();
  }

  /** The values of a tag's attributes, which must all be declared. */
  static Values attributes(Spec spec, List<Parameter> declared) {
    refuseAny(unknownAttributes(spec, declared.stream().map(Parameter::name).toList()));
    Values values = Values.NONE;
    for (Parameter parameter : declared) {
      Optional<String> text = spec.attribute(parameter.name()).or(parameter::defaultText);
      if (text.isPresent()) {
        values = values.with(parameter.name(), parameter.parse(text.get()));
      } else if (parameter.role() == Parameter.Role.INPUT) {
        throw missing(parameter);
      }
    }
    return values;
  }

  /** The settings that a tag's parameters make. */
  static Settings settings(Spec spec, Declaration declaration) {
    checkNames(spec, declaration);
    Values given = Values.NONE;
    List<Unknown> unknowns = new ArrayList<>();
    for (Parameter parameter : declaration.parameters()) {
      Optional<Spec> listed = spec.parameter(parameter.name());
      boolean findable = parameter.role() == Parameter.Role.FINDABLE;
      Optional<String> text = listed.flatMap(tag -> tag.attribute("value"));
      if (text.isEmpty() && (listed.isEmpty() || !findable)) {
        text = parameter.defaultText();
      }
      if (text.isPresent()) {
        given = given.with(parameter.name(), parameter.parse(text.get()));
      } else if (findable) {
        unknowns.add(unknown(parameter, listed.orElse(Spec.empty(Spec.PARAMETER))));
      } else if (parameter.role() == Parameter.Role.INPUT || listed.isPresent()) {
        throw missing(parameter);
      }
    }
    return new Settings(given, unknowns);
  }

  private static void checkNames(Spec spec, Declaration declaration) {
    List<String> known = declaration.parameters().stream().map(Parameter::name).toList();
    Set<String> seen = new HashSet<>();
    for (Spec parameter : spec.children(Spec.PARAMETER)) {
      refuseAny(unknownAttributes(parameter, PARAMETER_ATTRIBUTES));
      String name = parameter.attribute("name").orElse("");
      if (!known.contains(name)) {
        throw new Problem(
            name,
            "\""
                + declaration.label()
                + "\" has no parameter \""
                + name
                + "\". "
                + Names.suggest(name, known));
      }
      if (!seen.add(name)) {
        throw new Problem(name, "The parameter " + name + " is listed twice. Keep one.");
      }
      if (!parameter.text().isBlank()) {
        throw new Problem(
            name, "The parameter " + name + " holds text. Write its value as value=\"…\".");
      }
    }
  }

  private static Unknown unknown(Parameter parameter, Spec listed) {
    double min = bound(parameter, listed, "min", Double.NEGATIVE_INFINITY);
    double max = bound(parameter, listed, "max", Double.POSITIVE_INFINITY);
    if (!(Math.max(min, parameter.domain().low()) < Math.min(max, parameter.domain().high()))) {
      throw new Problem(
          parameter.name(),
          "min and max leave no room for "
              + parameter.name()
              + ", which must be "
              + parameter.domain().describe()
              + ". Put min below max, or give a value.");
    }
    return new Unknown(parameter, min, max);
  }

  private static double bound(Parameter parameter, Spec listed, String side, double absent) {
    Parameter bound =
        Parameter.number(side, side, "")
            .in(Domain.closed(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    try {
      return listed
          .attribute(side)
          .map(text -> Values.NONE.with(side, bound.parse(text)).number(side))
          .orElse(absent);
    } catch (Problem problem) {
      throw new Problem(parameter.name(), "For " + parameter.name() + ", " + problem.text());
    }
  }

  private static Problem missing(Parameter parameter) {
    return new Problem(
        parameter.name(), parameter.name() + " needs a value. " + parameter.meaning());
  }

  private static void refuseAny(List<Problem> problems) {
    if (!problems.isEmpty()) {
      throw problems.get(0);
    }
  }
}
