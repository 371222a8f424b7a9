package org.wearbench.core.kind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A kind's parameters as a study sets them: validated values, defaults included, and those to find.
 *
 * @since 1.0
 */
public record Settings(Values given, List<Unknown> unknowns) {
  /** Copies the list. */
  public Settings {
    unknowns = List.copyOf(unknowns);
  }

  /** The settings of a kind whose parameters are all left out. Required inputs are absent. */
  public static Settings defaults(Declaration declaration) {
    Values given = Values.NONE;
    List<Unknown> unknowns = new ArrayList<>();
    for (Parameter parameter : declaration.parameters()) {
      if (parameter.defaultText().isPresent()) {
        given = given.with(parameter.name(), parameter.parse(parameter.defaultText().get()));
      } else if (parameter.role() == Parameter.Role.FINDABLE) {
        unknowns.add(Unknown.of(parameter));
      }
    }
    return new Settings(given, unknowns);
  }

  /** The parameter of this name or entry, if it is to be found. */
  public Optional<Unknown> unknown(String name) {
    return unknowns.stream()
        .filter(unknown -> unknown.name().equals(Values.parameterOf(name)))
        .findFirst();
  }

  /** With some parameters held at values. */
  public Settings fixing(Values values) {
    return new Settings(
        given.with(values),
        unknowns.stream().filter(unknown -> !values.has(unknown.name())).toList());
  }

  /** With a parameter neither given nor to be found. */
  public Settings dropping(String name) {
    return new Settings(
        given.without(name),
        unknowns.stream().filter(unknown -> !unknown.name().equals(name)).toList());
  }

  /** With a parameter to find. */
  public Settings finding(Unknown found) {
    return new Settings(
        given.without(found.name()),
        Stream.concat(
                unknowns.stream().filter(unknown -> !unknown.name().equals(found.name())),
                Stream.of(found))
            .toList());
  }

  /**
   * With whatever else a fit has settled held as it is there, such as knots chosen from the data,
   * so that a fit to other data has the same unknowns.
   */
  public Settings shapedLike(Values fitted) {
    return fixing(
        unknowns.stream()
            .map(Unknown::name)
            .reduce(fitted, Values::without, (first, second) -> second));
  }
}
