package org.wearbench.support.chain;

import org.wearbench.core.subject.ShockRates;

/**
 * The shocks that a unit meets, and the levels at which they stop it.
 *
 * @param fatalFrom a shock stops the unit from this level on, and is harmless below it
 * @param countsHarmless whether {@link LevelDistribution#shocks} counts the harmless shocks, or
 *     else the fatal ones
 */
public record ShockExposure(ShockRates rates, double fatalFrom, boolean countsHarmless) {
  /** No shocks. */
  public static final ShockRates CALM = new ShockRates(Double.POSITIVE_INFINITY, 0, 0, 0, 0);

  /** Every shock stops the unit, and is counted. */
  public static ShockExposure fatal(ShockRates rates) {
    return new ShockExposure(rates, Double.NEGATIVE_INFINITY, false);
  }

  /** Shocks below a level are repaired, and those are counted. */
  public static ShockExposure repairedBelow(ShockRates rates, double level) {
    return new ShockExposure(rates, level, true);
  }

  double fatalRate(double age, double level) {
    return level >= fatalFrom ? rates.at(age, level) : 0;
  }

  double countedRate(double age, double level) {
    return level < fatalFrom == countsHarmless ? rates.at(age, level) : 0;
  }

  /** The shocks over a span in which the level stands still. */
  LevelTransition atRest(LevelMesh mesh, double from, double duration) {
    int size = mesh.size();
    double[] survival = new double[size];
    double[] uptime = new double[size];
    double[] shocks = new double[size];
    double age = from + duration / 2;
    double last = -1;
    for (int i = 0; i < size; i++) {
      double level = mesh.level(i);
      double rate = fatalRate(age, level);
      survival[i] = rate == last ? survival[i - 1] : Math.exp(-rate * duration);
      uptime[i] =
          rate == last
              ? uptime[i - 1]
              : rate == 0 ? duration : -Math.expm1(-rate * duration) / rate;
      shocks[i] = uptime[i] * countedRate(age, level);
      last = rate;
    }
    return new LevelTransition() {
      @Override
      public LevelDistribution forward(LevelDistribution mass) {
        double[] left = new double[size];
        for (int i = 0; i < size; i++) {
          left[i] = mass.at()[i] * survival[i];
        }
        return new LevelDistribution(
            left, mass.uptime() + mass.mean(uptime), mass.shocks() + mass.mean(shocks));
      }

      @Override
      public double[] backward(double[] values, double uptimePrice) {
        double[] earlier = new double[size];
        for (int i = 0; i < size; i++) {
          earlier[i] = survival[i] * values[i] + uptimePrice * uptime[i];
        }
        return earlier;
      }
    };
  }
}
