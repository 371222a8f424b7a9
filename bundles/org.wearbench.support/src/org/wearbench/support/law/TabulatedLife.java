package org.wearbench.support.law;

import org.wearbench.core.Lazy;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;

/** A life law that is costly to compute, read from a table but for its tails. */
public class TabulatedLife implements LifeLaw {
  /** A chance below this many tolerances is computed directly, to keep its digits. */
  private static final double TAIL = 1e3;

  private final LifeLaw exact;
  private final double tolerance;
  private final Lazy<ChebyshevTable> table;

  /** The law, to an absolute tolerance that must be above the noise of its own computation. */
  public TabulatedLife(LifeLaw exact, double tolerance) {
    this.exact = exact;
    this.tolerance = tolerance;
    table =
        new Lazy<>(() -> new ChebyshevTable(exact::reliability, exact.timeScale(), 1, tolerance));
  }

  @Override
  public double reliability(double time) {
    double read = read(time);
    return read > TAIL * tolerance ? Math.min(1, read) : exact.reliability(time);
  }

  @Override
  public double failure(double time) {
    double read = 1 - read(time);
    return read > TAIL * tolerance ? Math.min(1, read) : exact.failure(time);
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    double read = read(time);
    return read > TAIL * tolerance
        ? Approximation.bounded(Math.min(1, read), tolerance)
        : exact.reliabilityWithError(time);
  }

  @Override
  public double timeScale() {
    return exact.timeScale();
  }

  private double read(double time) {
    return time <= 0 ? 1 : Double.isInfinite(time) ? exact.reliability(time) : table.get().at(time);
  }
}
