package org.wearbench.analyses.decision.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.analyses.decision.Contest;
import org.wearbench.analyses.decision.Rivals;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.support.work.Pace;

/** The points of a sweep: a row of values of the first number for each value of the second. */
record Grid(StudyView study, Rivals rivals, Range first, Optional<Range> second) {
  int rows() {
    return second.map(range -> range.values().length).orElse(1);
  }

  Contest at(int row, double value) {
    StudyView inRow =
        second.map(range -> range.input().set(study, range.values()[row])).orElse(study);
    return Contest.of(rivals, first.input().set(inRow, value));
  }

  List<List<Contest>> solve(Run run) {
    int width = first.values().length;
    Pace pace = new Pace("Sweeping " + first.input().path(), rows() * width, run);
    List<Contest> all =
        run.parallel(
            rows() * width,
            point -> {
              Contest contest = at(point / width, first.values()[point % width]);
              pace.step();
              return contest;
            });
    return IntStream.range(0, rows())
        .mapToObj(row -> all.subList(row * width, (row + 1) * width))
        .toList();
  }
}
