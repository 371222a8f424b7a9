package org.wearbench.processes.perturbed;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.numerics.Roots;
import org.wearbench.numerics.internal.BrownianBridge;
import org.wearbench.processes.law.SpectrallyPositive;

/** D(t) = drift·t + jumps + sigma·B(t) (Paroissin 2015, section 3.3). */
final class PerturbedProcess implements SpectrallyPositive {
  private final double drift;
  private final double sigma;
  private final JumpProcess jumps;
  private volatile Optional<SpitzerIntegrand> dips = Optional.empty();

  PerturbedProcess(double drift, double sigma, JumpProcess jumps) {
    this.drift = drift;
    this.sigma = sigma;
    this.jumps = jumps;
  }

  double drift() {
    return drift;
  }

  double sigma() {
    return sigma;
  }

  JumpProcess jumps() {
    return jumps;
  }

  /** The mean rise per unit of time. */
  double speed() {
    return drift + jumps.mean();
  }

  /** The variance of the rise per unit of time. */
  double variance() {
    return sigma * sigma + jumps.variance();
  }

  /** The process weighted by exp(s·rise), where s takes the rate of its jumps to another. */
  PerturbedProcess withRate(double rate) {
    return new PerturbedProcess(
        drift + sigma * sigma * (jumps.rate() - rate), sigma, jumps.withRate(rate));
  }

  /** ln E exp(s·D(1)), for that s. */
  double cumulant(double rate) {
    double s = jumps.rate() - rate;
    return s * (drift + sigma * sigma * s / 2)
        + jumps.cumulant(Math.log1p(Math.max(-1, s / rate)), 0).getReal();
  }

  @Override
  public PerturbedLaw transition(double age, double level, double laterAge) {
    return new PerturbedLaw(this, level, laterAge - age);
  }

  @Override
  public Trajectory newTrajectory() {
    return new PerturbedTrajectory(this);
  }

  @Override
  public boolean independentIncrements() {
    return true;
  }

  @Override
  public boolean stationary() {
    return true;
  }

  @Override
  public boolean exactBridge() {
    return false;
  }

  /** That of the noise alone, which holds for moves too short to hold a jump that matters. */
  @Override
  public double staysBelow(
      double age, double level, double laterAge, double laterLevel, double threshold) {
    double noise = sigma * Math.sqrt(laterAge - age);
    return BrownianBridge.staysBelow((threshold - level) / noise, (threshold - laterLevel) / noise);
  }

  @Override
  public LifeLaw passage(double age, double level, double threshold) {
    if (!(speed() > 0)) {
      throw new Problem(
          "drift",
          "The drift outweighs the jumps, so on average this process moves away from failure. Raise"
              + " the drift above "
              + Digits.of(-jumps.mean())
              + ".");
    }
    SpitzerIntegrand known = dips.orElseGet(() -> new SpitzerIntegrand(this));
    dips = Optional.of(known);
    return new PerturbedPassage(this, known, threshold - level);
  }

  @Override
  public OptionalDouble fallRate() {
    return speed() > 0
        ? OptionalDouble.of(
            Roots.ofIncreasing(rho -> cumulant(jumps.rate() + rho) / rho, 2 * speed() / variance()))
        : OptionalDouble.empty();
  }

  @Override
  public MarkovDegradation falling() {
    return withRate(jumps.rate() + fallRate().orElseThrow());
  }

  @Override
  public Complex laplaceExponent(Complex s) {
    double real = s.getReal() / jumps.rate();
    double imaginary = s.getImaginary() / jumps.rate();
    return s.multiply(s.multiply(sigma * sigma / 2).subtract(drift))
        .add(
            jumps.cumulant(
                -Math.log1p(real * (2 + real) + imaginary * imaginary) / 2,
                -Math.atan2(imaginary, 1 + real)));
  }
}
