package org.wearbench.processes.modulated;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.processes.law.TabulatedLife;
import org.wearbench.processes.trend.Increments;

/**
 * A gamma process whose shape grows at a speed set by a Markov chain of regimes (Paroissin 2015,
 * section 3.4).
 *
 * @param chances those of the regimes when a trajectory or a passage starts
 * @param start the reading of a new unit, if the way that a unit has come since then is to be taken
 *     into account
 */
record ModulatedGamma(Regimes regimes, double[] chances, Optional<Readings> start)
    implements Degradation {
  private static final double TOLERANCE = 1e-8;

  private record Passage(Regimes regimes, double[] chances, double gap) implements LifeLaw {
    @Override
    public double reliability(double time) {
      double scaled = regimes.rate() * gap;
      double slowest = IncompleteGamma.lower(regimes.slowest() * time, scaled);
      double fastest = IncompleteGamma.lower(regimes.fastest() * time, scaled);
      if (slowest - fastest <= Math.ulp(1.0)) {
        return fastest;
      }
      ShapeRule rule = regimes.rule(time, gap, gap);
      return Math.max(
          fastest,
          Math.min(
              slowest,
              Increments.total(
                  rule.average(
                      chances,
                      Grids.map(rule.nodes(), shape -> IncompleteGamma.lower(shape, scaled))))));
    }

    @Override
    public Approximation reliabilityWithError(double time) {
      return Approximation.bounded(reliability(time), TOLERANCE);
    }

    @Override
    public double timeScale() {
      return (regimes.rate() * gap + 0.5) / (Increments.total(regimes.shapes()) / regimes.count());
    }
  }

  @Override
  public Trajectory newTrajectory() {
    return new ModulatedTrajectory(this);
  }

  @Override
  public LifeLaw passage(double age, double level, double threshold) {
    return new TabulatedLife(
        new Passage(regimes, chancesAt(age, level), threshold - level), TOLERANCE);
  }

  @Override
  public Degradation startingAt(double age, double level) {
    return new ModulatedGamma(
        regimes, chances, Optional.of(Readings.of("", new double[] {age}, new double[] {level})));
  }

  @Override
  public Degradation given(Readings history) {
    return new ModulatedGamma(regimes, after(history), Optional.empty());
  }

  /** The chances of the regimes for a unit seen at an age and a level. */
  double[] chancesAt(double age, double level) {
    return start
        .filter(first -> age > first.lastTime())
        .map(
            first ->
                after(
                    Readings.of(
                        "",
                        new double[] {first.lastTime(), age},
                        new double[] {first.lastLevel(), level})))
        .orElse(chances);
  }

  private double[] after(Readings history) {
    double[] filtered = regimes.fresh();
    new RegimeFilter(regimes, List.of(history)).follow(history, filtered);
    return filtered;
  }
}
