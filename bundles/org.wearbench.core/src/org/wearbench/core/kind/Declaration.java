package org.wearbench.core.kind;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A kind's label, what it is for, and its parameters in the order of its form.
 *
 * @since 1.0
 */
public record Declaration(String label, String description, List<Parameter> parameters) {
  /** Copies the list. */
  public Declaration {
    parameters = List.copyOf(parameters);
  }

  /** A declaration with these parameters. */
  public static Declaration of(String label, String description, Parameter... parameters) {
    return new Declaration(label, description, List.of(parameters));
  }

  /** This declaration with further parameters. */
  public Declaration plus(List<Parameter> more) {
    return new Declaration(
        label, description, Stream.concat(parameters.stream(), more.stream()).toList());
  }

  /** The parameter of this name. An entry such as {@code shapes[2]} gives its list. */
  public Optional<Parameter> parameter(String name) {
    String whole = Values.parameterOf(name);
    return parameters.stream().filter(parameter -> parameter.name().equals(whole)).findFirst();
  }
}
