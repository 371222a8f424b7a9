package org.wearbench.analyses.smallsamples.charts;

import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;

/** The precedence chart in which the earliest failures weigh most. */
public final class WeightedPrecedenceChart extends PrecedenceChart {
  @Override
  public Declaration declaration() {
    return declare(
        "Weighted precedence chart",
        "A precedence chart in which each early failure counts once for every reference life that outlasts it.",
        RANK);
  }

  @Override
  PrecedenceStatistic statistic(SampleSizes sizes, int rank, Run run) {
    return new WeightedPrecedence(sizes, rank, run);
  }
}
