package org.wearbench.analyses.decision.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.analyses.decision.RivalCosts;
import org.wearbench.analyses.decision.RivalPolicies;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.support.work.ProgressReporter;

/** The points of a sweep: a row of values of the first number for each value of the second. */
record SweepGrid(
    StudyView study, RivalPolicies rivals, SweepRange first, Optional<SweepRange> second) {
  int rows() {
    return second.map(range -> range.values().length).orElse(1);
  }

  RivalCosts at(int row, double value) {
    return RivalCosts.of(rivals, SweepRange.at(study, first, value, second, row));
  }

  List<List<RivalCosts>> solve(Run run) {
    int width = first.values().length;
    ProgressReporter pace =
        new ProgressReporter("Sweeping " + first.input().path(), rows() * width, run);
    List<RivalCosts> all =
        run.parallel(
            rows() * width,
            point -> {
              RivalCosts rivalCosts = at(point / width, first.values()[point % width]);
              pace.step();
              return rivalCosts;
            });
    return IntStream.range(0, rows())
        .mapToObj(row -> all.subList(row * width, (row + 1) * width))
        .toList();
  }
}
