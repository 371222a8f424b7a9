package org.wearbench.analyses.fit.backtest;

import java.util.List;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.Run;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.support.policy.IndirectMonitoring;
import org.wearbench.support.work.ProgressReporter;

/** Replays a policy on every recorded path, and says where the records do not allow it. */
final class ReplayReport {
  private ReplayReport() {}

  static void describe(
      String policy,
      Solution solution,
      List<HeldOutUnit> units,
      double tolerance,
      Run run,
      ResultBuilder result) {
    Rule rule = solution.rule();
    Costs costs = solution.task().costs();
    ProgressReporter pace = new ProgressReporter("Replaying the policy", units.size(), run);
    List<PolicyReplay.Outcome> outcomes =
        run.parallel(
            units.size(),
            i -> {
              pace.step();
              return new PolicyReplay(units.get(i), rule, tolerance).play(run.stream("replay", i));
            });

    long preventives = count(outcomes, PolicyReplay.End.PREVENTIVE);
    long correctives = count(outcomes, PolicyReplay.End.CORRECTIVE);
    long unfinished = count(outcomes, PolicyReplay.End.UNFINISHED);
    long impossible = count(outcomes, PolicyReplay.End.IMPOSSIBLE);
    result
        .add(Quantity.of("replayedPreventive", "Replay: units replaced in time", "", preventives))
        .add(Quantity.of("replayedCorrective", "Replay: units that failed first", "", correctives))
        .add(
            Quantity.of(
                "replayedUnfinished",
                "Replay: units not yet replaced when their record ends",
                "",
                unfinished))
        .add(
            Quantity.of(
                "notReplayed", "Replay: units whose record does not allow it", "", impossible))
        .add(table(outcomes, costs))
        .info(
            "The replay keeps the policy's settings, which may have been chosen with all the units."
                + " It dates a failure by a straight line between two readings.");
    if (tolerance > 0) {
      result.info(
          "Inspections were moved by up to "
              + result.units().show(tolerance, "{time}")
              + ", to the dates of readings.");
    }
    if (IndirectMonitoring.ignoringGauge(solution.task().subject())
        .as(DirectWear.class)
        .filter(direct -> direct.shocks().isEmpty())
        .isEmpty()) {
      result.warn(
          "The replay sees only the failures that the readings show, and none from shocks or a"
              + " random strength.");
    }
    outcomes.stream()
        .filter(outcome -> outcome.end() == PolicyReplay.End.IMPOSSIBLE)
        .findFirst()
        .ifPresent(
            first ->
                result.warn(
                    "The policy cannot be replayed on "
                        + impossible
                        + " of "
                        + Subjects.count(units.size(), "unit")
                        + ". For unit "
                        + first.unit()
                        + ": "
                        + first.reason()
                        + " Give the policy dates that the readings have, or give the backtest a"
                        + " tolerance for inspections."));
    conclude(policy, solution, outcomes, result);
  }

  private static long count(List<PolicyReplay.Outcome> outcomes, PolicyReplay.End end) {
    return outcomes.stream().filter(outcome -> outcome.end() == end).count();
  }

  private static void conclude(
      String policy, Solution solution, List<PolicyReplay.Outcome> outcomes, ResultBuilder result) {
    Costs costs = solution.task().costs();
    long unfinished = count(outcomes, PolicyReplay.End.UNFINISHED);
    long impossible = count(outcomes, PolicyReplay.End.IMPOSSIBLE);
    String found =
        impossible == outcomes.size()
            ? "The dates of the readings do not allow " + policy + " to be replayed."
            : "Replayed on "
                + Subjects.count(outcomes.size() - impossible, "recorded path")
                + ", "
                + policy
                + " replaces "
                + count(outcomes, PolicyReplay.End.PREVENTIVE)
                + " in time and lets "
                + count(outcomes, PolicyReplay.End.CORRECTIVE)
                + " fail"
                + (unfinished > 0
                    ? "; "
                        + Subjects.count(unfinished, "record")
                        + (unfinished == 1 ? " is" : " are")
                        + " too short to tell."
                    : ".");
    double time = outcomes.stream().mapToDouble(outcome -> outcome.tally().length()).sum();
    if (impossible + unfinished == 0 && time > 0) {
      double rate =
          outcomes.stream().mapToDouble(outcome -> costs.of(outcome.tally())).sum() / time;
      double squares =
          outcomes.stream()
              .mapToDouble(
                  outcome ->
                      Math.pow(costs.of(outcome.tally()) - rate * outcome.tally().length(), 2))
              .sum();
      Quantity replayed =
          Quantity.of("replayedCostRate", "Replay: cost rate", "{money}/{time}", rate);
      result
          .add(
              outcomes.size() > 1
                  ? replayed.withStandardError(
                      Math.sqrt(squares * outcomes.size() / (outcomes.size() - 1)) / time)
                  : replayed)
          .add(
              Quantity.of(
                  "costRate",
                  "Cost rate by the model",
                  "{money}/{time}",
                  solution.evaluation().costRate()));
      found +=
          " It would have cost "
              + result.units().show(rate, "{money}/{time}")
              + ", where the model says "
              + result.units().show(solution.evaluation().costRate().value(), "{money}/{time}")
              + ".";
    } else {
      result.info(
          "The replay gives no cost rate: the cycles that the records complete are not a fair"
              + " sample of all.");
    }
    result.finding(found);
  }

  private static Table table(List<PolicyReplay.Outcome> outcomes, Costs costs) {
    Table.Builder table =
        Table.builder("replay", "The policy on each recorded path")
            .column("unit", "Unit", "")
            .column("outcome", "Outcome", "")
            .column("age", "At age", "{time}")
            .column("inspections", "Inspections", "")
            .column("downtime", "Downtime", "{time}")
            .column("cost", "Cost", "{money}")
            .column("reason", "Why", "");
    for (PolicyReplay.Outcome outcome : outcomes) {
      Tally tally = outcome.tally();
      String word =
          switch (outcome.end()) {
            case PREVENTIVE -> "replaced in time";
            case CORRECTIVE -> "failed";
            case UNFINISHED -> "unfinished";
            case IMPOSSIBLE -> "cannot be replayed";
          };
      table.row(
          Cell.of(outcome.unit()),
          Cell.of(word),
          Cell.of(tally.length()),
          Cell.of(tally.inspections()),
          Cell.of(tally.downtime()),
          Cell.of(costs.of(tally)),
          Cell.of(outcome.reason()));
    }
    return table.build();
  }
}
