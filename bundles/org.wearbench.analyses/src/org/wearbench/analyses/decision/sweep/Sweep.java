package org.wearbench.analyses.decision.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearbench.analyses.decision.RivalPolicies;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.result.ResultBuilder;

/** Optimises the policies again at each value of one or two numbers. */
public final class Sweep implements AnalysisKind {
  private static final int MOST_POINTS = 10_000;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "Sweep",
            "Varies one or two numbers of the study and optimises the policies again at each point,"
                + " to show which wins where and at what value two break even. Vary the price of an"
                + " inspection to see what one is worth. A subject narrows it to one policy, or to"
                + " those of one component. Name outputs or a gain to plot those instead.")
        .plus(SweepRange.parameters(false))
        .plus(SweepRange.parameters(true))
        .plus(List.of(SweepOutputs.OUTPUTS, SweepOutputs.GAIN));
  }

  @Override
  public void validate(AnalysisTask task) {
    if (outputs(task).isEmpty()) {
      grids(task);
    }
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Optional<SweepOutputs> outputs = outputs(task);
    if (outputs.isPresent()) {
      outputs.get().describe(task.study(), task.run(), result);
      return;
    }
    for (SweepGrid grid : grids(task)) {
      new SweepResult(grid, grid.solve(task.run()), result).describe(task.run());
    }
  }

  private static Optional<SweepOutputs> outputs(AnalysisTask task) {
    List<SweepRange> ranges = ranges(task);
    return SweepOutputs.of(task, ranges.get(0), ranges.stream().skip(1).findFirst());
  }

  private static List<SweepRange> ranges(AnalysisTask task) {
    SweepRange first = SweepRange.of(task.values(), false, task.study()).orElseThrow();
    Optional<SweepRange> second = SweepRange.of(task.values(), true, task.study());
    if (second.filter(range -> range.input().path().equals(first.input().path())).isPresent()) {
      throw new Problem(
          "secondInput",
          "Both numbers are " + first.input().path() + ". Name another, or leave the second out.");
    }
    if ((long) first.values().length * second.map(range -> range.values().length).orElse(1)
        > MOST_POINTS) {
      throw new Problem(
          "count",
          "A sweep takes at most " + Digits.of(MOST_POINTS) + " points. Use fewer values.");
    }
    return Stream.concat(Stream.of(first), second.stream()).toList();
  }

  private static List<SweepGrid> grids(AnalysisTask task) {
    List<SweepRange> ranges = ranges(task);
    SweepRange first = ranges.get(0);
    Optional<SweepRange> second = ranges.stream().skip(1).findFirst();
    for (SweepRange range : ranges) {
      if (RivalPolicies.of(task, ids -> ids.stream().anyMatch(range.input()::isIn)).isEmpty()) {
        throw new Problem(
            range == first ? "input" : "secondInput",
            "No policy"
                + task.subject().map(id -> " of \"" + id + "\"").orElse("")
                + " depends on "
                + range.input().path()
                + ". Vary another number, or name the outputs to plot.");
      }
    }
    return RivalPolicies.of(
            task,
            ids -> ranges.stream().anyMatch(range -> ids.stream().anyMatch(range.input()::isIn)))
        .stream()
        .map(rivals -> new SweepGrid(task.study(), rivals, first, second))
        .toList();
  }
}
