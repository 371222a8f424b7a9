package org.wearbench.analyses.smallsamples.charts;

import java.util.OptionalInt;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;

/** The chart of the number of batch lives that precede an early reference life. */
public class PrecedenceChart extends ControlChart {
  static final Parameter RANK =
      Parameter.integer(
              "rank",
              "Rank",
              "A life test stops at the reference life of this rank, counted from the shortest.")
          .in(Domain.atLeast(1));

  @Override
  public Declaration declaration() {
    return declare(
        "Precedence chart",
        "Watches batches for shorter lives, by counting those that end before an early reference life.",
        RANK);
  }

  PrecedenceStatistic statistic(SampleSizes sizes, int rank, Run run) {
    return new PlainPrecedence(sizes, rank, run);
  }

  @Override
  final OptionalInt lastRank(SampleSizes sizes, Values values) {
    if (values.integer("rank") > sizes.reference()) {
      throw new Problem(
          "rank", "The reference sample has only " + sizes.reference() + " lives. Lower rank.");
    }
    return OptionalInt.of(values.integer("rank"));
  }

  @Override
  final ChartDesign design(SampleSizes sizes, Values values, Run run) {
    return PrecedenceDesign.of(statistic(sizes, values.integer("rank"), run), values);
  }
}
