package org.wearbench.core.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Parameter;
import org.wearbench.numerics.Approximation;

/**
 * A number in a result. It may be infinite, but never NaN.
 *
 * @param name its key in JSON
 * @param unit a template for {@link Units#expand}, which the result's builder fills
 * @param error a bound on the error of a deterministic approximation
 * @param simulated whether the standard error is that of a simulation, and not that of a fit
 * @since 1.0
 */
public record Quantity(
    String name,
    String label,
    String unit,
    double value,
    OptionalDouble standardError,
    OptionalDouble error,
    Optional<Interval> interval,
    boolean simulated) {
  /** An interval, with its level and method in words: "95 % profile likelihood". */
  public record Interval(double lower, double upper, String method) {
    /** Refuses NaN. */
    public Interval {
      Defined.require("an interval", lower, upper);
    }
  }

  /** Refuses NaN. */
  public Quantity {
    Defined.require(name, value, standardError.orElse(0), error.orElse(0));
  }

  /** A number whose standard error, if it has one, is that of a fit. */
  public Quantity(
      String name,
      String label,
      String unit,
      double value,
      OptionalDouble standardError,
      OptionalDouble error,
      Optional<Interval> interval) {
    this(name, label, unit, value, standardError, error, interval, false);
  }

  /** A number that is exact or given. */
  public static Quantity of(String name, String label, String unit, double value) {
    return new Quantity(
        name, label, unit, value, OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());
  }

  /** A computed number with its error. */
  public static Quantity of(String name, String label, String unit, Approximation number) {
    Quantity bare = of(name, label, unit, number.value());
    return number.simulated()
        ? new Quantity(
            name,
            label,
            unit,
            number.value(),
            OptionalDouble.of(number.error()),
            OptionalDouble.empty(),
            Optional.empty(),
            true)
        : bare.withError(number.error());
  }

  /** A parameter's value, or an entry of it such as {@code shapes[2]}. */
  public static Quantity of(Parameter parameter, String entry, double value) {
    return of(
        entry,
        parameter.label() + entry.substring(parameter.name().length()).replace("[", " ["),
        parameter.unit(),
        value);
  }

  /** With the standard error of a fit. That of a simulation comes in an {@link Approximation}. */
  public Quantity withStandardError(double size) {
    return new Quantity(name, label, unit, value, OptionalDouble.of(size), error, interval);
  }

  /** With a bound on the numerical error. */
  public Quantity withError(double bound) {
    return new Quantity(
        name, label, unit, value, standardError, OptionalDouble.of(bound), interval, simulated);
  }

  /** With an interval. */
  public Quantity withInterval(double lower, double upper, String method) {
    return new Quantity(
        name,
        label,
        unit,
        value,
        standardError,
        error,
        Optional.of(new Interval(lower, upper, method)),
        simulated);
  }

  Quantity in(Units units) {
    return new Quantity(
        name, label, units.expand(unit), value, standardError, error, interval, simulated);
  }
}
