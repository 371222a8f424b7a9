package org.wearbench.processes.gauge;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.Degradation;
import org.wearbench.processes.trend.Subordinator;

/**
 * Noisy readings of a process that only rises. Where its rises are far more regular than the gauge,
 * no lattice can resolve them and none is needed: they are normal as far as readings can show. The
 * likelihood passes smoothly from one method to the other, so that a search meets no step.
 */
public record NoisyMonotoneReadings(Subordinator process, double sd) implements ReadingModel {
  /**
   * The lattice has no say up to this ratio of grain to gauge error, and all of it from twice this.
   */
  private static final double FINEST = 0.08;

  @Override
  public double logLikelihood(Readings unit) {
    LatticeReadings lattice = lattice(unit);
    double share = share(lattice);
    return (share > 0 ? share * lattice.logLikelihood(unit) : 0)
        + (share < 1 ? (1 - share) * normal().logLikelihood(unit) : 0);
  }

  @Override
  public List<Residual> residuals(Readings unit) {
    return better(unit).residuals(unit);
  }

  @Override
  public Degradation given(Readings history, boolean knownStart) {
    return better(history).given(history, knownStart);
  }

  /**
   * The law of the last level of a unit whose first reading is its true start, weighed by a factor
   * of its rise since then.
   *
   * @throws Problem if the lattice cannot follow the readings
   */
  public Law weighedLevel(Readings history, DoubleUnaryOperator logFactor) {
    LatticeReadings lattice = lattice(history);
    if (share(lattice) == 0) {
      throw new Problem("The wear is too regular for a lattice. Set the filter to particle.");
    }
    return lattice.weighedLevel(history, logFactor);
  }

  private ReadingModel better(Readings unit) {
    LatticeReadings lattice = lattice(unit);
    return share(lattice) > 0 ? lattice : normal();
  }

  private double share(LatticeReadings lattice) {
    double x = Math.max(0, Math.min(1, lattice.grain() / (FINEST * sd) - 1));
    return x * x * x * (10 - 15 * x + 6 * x * x);
  }

  private LatticeReadings lattice(Readings unit) {
    double shortest =
        IntStream.range(1, unit.size())
            .mapToDouble(i -> process.clock().span(unit.times()[i - 1], unit.times()[i]))
            .filter(span -> span > 0)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return new LatticeReadings(
        process,
        sd,
        Math.sqrt(process.jumpSize() * (process.speed() * shortest + process.jumpSize())));
  }

  private ReadingModel normal() {
    return new KalmanReadings(
        new KalmanReadings.WienerParameters(
            process.speed(),
            0,
            Math.sqrt(process.speed() * process.jumpSize()),
            process.clock(),
            process.clock()),
        sd,
        (drift, driftSd) -> process);
  }
}
