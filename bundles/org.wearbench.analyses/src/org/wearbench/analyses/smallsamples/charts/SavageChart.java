package org.wearbench.analyses.smallsamples.charts;

import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Values;

/** The chart of Savage's rank statistic, which suits a change in the hazard. */
public final class SavageChart extends ControlChart {
  @Override
  public Declaration declaration() {
    return declare(
        "Savage chart",
        "Watches batches for a higher hazard, from the ranks of all their lives among the reference lives.");
  }

  @Override
  ChartDesign design(SampleSizes sizes, Values values, Run run) {
    return SavageDesign.of(new SavageStatistic(sizes, run), values);
  }
}
