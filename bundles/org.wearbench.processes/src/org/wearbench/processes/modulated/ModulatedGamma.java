package org.wearbench.processes.modulated;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.support.law.TabulatedLife;

/**
 * A gamma process whose shape grows at a speed set by a Markov chain of regimes (Paroissin 2015,
 * section 3.4).
 *
 * @param chances those of the regimes when a trajectory or a passage starts
 * @param start the reading of a new unit, if the way that a unit has come since then is to be taken
 *     into account
 */
record ModulatedGamma(
    RegimeParameters regimes, double[] chances, Optional<Readings> start, RegimeLifeTable lives)
    implements Degradation {

  @Override
  public Trajectory newTrajectory() {
    return new ModulatedTrajectory(this);
  }

  @Override
  public LifeLaw passage(double age, double level, double threshold) {
    double gap = threshold - level;
    boolean fresh =
        start.filter(first -> age <= first.lastTime() && level == first.lastLevel()).isPresent();
    return fresh
        ? new TabulatedLife(
            new RegimePassage(regimes, chances, gap, time -> regimes.rule(time, gap, gap)),
            RegimePassage.TOLERANCE)
        : lives.of(chancesAt(age, level), gap);
  }

  @Override
  public Degradation startingAt(double age, double level) {
    return new ModulatedGamma(
        regimes,
        chances,
        Optional.of(Readings.of("", new double[] {age}, new double[] {level})),
        lives);
  }

  @Override
  public Degradation given(Readings history) {
    return new ModulatedGamma(regimes, after(history), Optional.empty(), lives);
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
