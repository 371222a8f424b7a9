package org.wearbench.core.kind;

/**
 * A parameter to find, with the user's bounds on the search. A bound that was not given is
 * infinite.
 *
 * @since 1.0
 */
public record Unknown(Parameter parameter, double min, double max) {
  /** A parameter to find anywhere in its domain. */
  public static Unknown of(Parameter parameter) {
    return new Unknown(parameter, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** The parameter's name. */
  public String name() {
    return parameter.name();
  }
}
