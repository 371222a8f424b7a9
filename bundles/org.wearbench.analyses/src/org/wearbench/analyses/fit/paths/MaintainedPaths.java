package org.wearbench.analyses.fit.paths;

import java.util.List;
import java.util.OptionalDouble;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.Direction;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.policy.History;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.policy.CompositePolicy;
import org.wearbench.support.policy.HistoryChart;
import org.wearbench.support.policy.HistorySource;

/** Paths under a policy, with their inspections, failures and replacements. */
final class MaintainedPaths {
  private static final int MOST_PATHS = 500;
  private static final int MOST_DRAWN = 20;

  private MaintainedPaths() {}

  static void describe(AnalysisTask task, int count, OptionalDouble until, ResultBuilder result) {
    Solution solution = task.study().model(task.subjectId(), Solution.class);
    if (CompositePolicy.of(solution).isPresent()) {
      throw new Problem(
          "subject",
          "A plant has no one path: its own result shows a timeline. Name a policy of one component.");
    }
    if (count > MOST_PATHS) {
      throw new Problem(
          "paths", "At most " + MOST_PATHS + " maintained paths can be listed. Ask for fewer.");
    }
    Catalogue kinds = task.run().catalogue();
    List<History> histories =
        kinds.all(ExtensionPoint.SIMULATORS).stream()
            .flatMap(simulator -> simulator.kind().as(HistorySource.class).stream())
            .findFirst()
            .orElseThrow(() -> new Problem("No installed simulator draws histories."))
            .histories(solution.task(), solution.rule(), count, until, task.run());
    Declaration policy =
        kinds
            .get(ExtensionPoint.POLICIES, task.study().element(task.subjectId()).kind())
            .kind()
            .declaration();
    HistoryChart.of(histories.subList(0, Math.min(MOST_DRAWN, count)), solution, policy)
        .ifPresent(
            chart ->
                result.add(
                    new Chart("paths", chart.title(), chart.x(), chart.y(), chart.layers())));
    result
        .add(Quantity.of("paths", "Paths", "", count))
        .add(table(histories, solution.task().subject()))
        .info(
            "The paths are true levels under the policy: "
                + solution.task().policy().instruction(solution.decision(), result.units())
                + ". The chart marks the events of the first, and the table lists those of all.");
    double end = histories.stream().mapToDouble(MaintainedPaths::end).min().orElseThrow();
    if (end < until.orElse(0)) {
      result.warn(
          "A path holds too many events to be followed beyond "
              + result.units().show(end, "{time}")
              + ". Give an earlier until.");
    }
  }

  private static double end(History history) {
    return history.events().get(history.events().size() - 1).time();
  }

  private static Table table(List<History> histories, Subject subject) {
    Direction direction = subject.wear().map(Wear::direction).orElse(Direction.RISING);
    Table.Builder table =
        Table.builder("readings", "Simulated events")
            .column("unit", "unit", "")
            .column("time", "time", "")
            .column("value", "value", "")
            .column("event", "event", "");
    for (int i = 0; i < histories.size(); i++) {
      for (History.Event event : histories.get(i).events()) {
        if (event.what() != History.What.PATH) {
          table.row(
              Cell.of(SimulatedPaths.name(i, histories.size())),
              Cell.of(event.time()),
              Cell.of(direction.orient(event.level())),
              Cell.of(HistoryChart.name(event.what())));
        }
      }
    }
    return table.build();
  }
}
