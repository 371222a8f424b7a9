package org.wearbench.systems.structure.standby;

import java.util.Arrays;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Normal;

/** The quantiles of a life by normal score, from a table, since each may take a search. */
final class LifeByScore {
  /** The chance at the lowest score is far below any that is sought. */
  private static final double LOWEST = -11;

  private static final double SPACING = 0.1;
  private static final int POINTS = 161;

  private final double[] logLives = new double[POINTS];

  LifeByScore(LifeLaw law) {
    Arrays.setAll(logLives, i -> Math.log(law.quantile(Normal.cdf(LOWEST + i * SPACING))));
  }

  double at(double score) {
    double place = Math.max(0, Math.min(POINTS - 1, (score - LOWEST) / SPACING));
    int below = Math.min(POINTS - 2, (int) place);
    double rise = logLives[below + 1] - logLives[below];
    return Math.exp(
        Double.isFinite(rise)
            ? logLives[below] + (place - below) * rise
            : logLives[(int) Math.round(place)]);
  }
}
