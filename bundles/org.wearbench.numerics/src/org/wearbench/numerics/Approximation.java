package org.wearbench.numerics;

/**
 * A number with its error.
 *
 * @param error one standard error if {@code simulated}, otherwise a bound; 0 when exact
 * @since 1.0
 */
public record Approximation(double value, double error, boolean simulated) {
  /** A value that is exact to rounding. */
  public static Approximation exact(double value) {
    return new Approximation(value, 0, false);
  }

  /** A value with a bound on its absolute error. */
  public static Approximation bounded(double value, double error) {
    return new Approximation(value, error, false);
  }

  /** A simulated value with its standard error. */
  public static Approximation sampled(double value, double standardError) {
    return new Approximation(value, standardError, true);
  }

  /** The sum. Errors add, which is safe whatever their dependence. */
  public Approximation plus(Approximation other) {
    return new Approximation(
        value + other.value, error + other.error, simulated || other.simulated);
  }

  /** This number multiplied by an exact one. */
  public Approximation times(double factor) {
    return new Approximation(value * factor, error * Math.abs(factor), simulated);
  }

  /**
   * How far this and an independent number may differ by their errors alone: their bounds, and so
   * many standard errors.
   */
  public double margin(Approximation other, double standardErrors) {
    return (simulated ? 0 : error)
        + (other.simulated ? 0 : other.error)
        + standardErrors * Math.hypot(simulated ? error : 0, other.simulated ? other.error : 0);
  }
}
