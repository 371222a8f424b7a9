package org.wearbench.simulators.deterministic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.ScheduledReplacement;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.law.FiniteMixtureLife;
import org.wearbench.support.policy.LevelAlarm;
import org.wearbench.support.policy.LevelReductions;

/**
 * Costs a rule where units differ, from its costs for units of known speeds. Each replacement draws
 * a new speed, so the mean cycle is the average of theirs.
 *
 * @param plain the costing of the same rule for a unit of known speed
 */
record SpeedAveragedCosting(
    Subject subject, Rule rule, SpeedQuadrature speeds, Function<Subject, Costing> plain)
    implements Costing {
  private static final int MOST_HALVINGS = 2;
  private static final double LIGHT = 1e-3;

  @Override
  public Optional<String> objection() {
    // Only diffusions have a formula for these rules, and a normal drift may be below 0.
    return rule.as(LevelReductions.class).isPresent() || rule.as(LevelAlarm.class).isPresent()
        ? Optional.of("where units differ it has no formula for a level that is watched or reduced")
        : speeds.objection();
  }

  @Override
  public Evaluation evaluate(Costs costs, Evaluator.Effort effort, Run run) {
    Map<Subject, Evaluation> known = new HashMap<>();
    Evaluation rough = over(speeds.nodes(0), known, costs, effort, run);
    if (effort != Evaluator.Effort.REPORT || Double.isInfinite(rough.tally().length())) {
      return rough;
    }
    for (int halvings = 1; ; halvings++) {
      Evaluation fine = over(speeds.nodes(halvings), known, costs, effort, run);
      Evaluation change = Evaluation.of(fine.tally(), rough.tally(), costs);
      // A change within the errors of the units' own costs tells nothing of the step.
      if (halvings == MOST_HALVINGS
          || GridRefinement.settled(change)
          || change.costRate().error() <= fine.costRate().error()) {
        Evaluation bounded =
            Evaluations.summed(
                fine.tally(),
                List.of(
                    fine, change, Evaluation.of(fine.tally(), withFastest(fine.tally()), costs)));
        return InspectionCosting.leavingOut(
            speeds.unending(), GridRefinement.warnedIfRough(bounded));
      }
      rough = fine;
    }
  }

  /** The cycle if all the units beyond the fastest node failed. */
  private Tally withFastest(Tally tally) {
    return new Tally(
        tally.length(),
        tally.inspections(),
        tally.preventives(),
        tally.correctives() + speeds.tooFast(),
        tally.downtime(),
        tally.repairs());
  }

  /**
   * @param known the evaluations of units, to which it adds
   */
  private Evaluation over(
      List<SpeedQuadrature.Node> nodes,
      Map<Subject, Evaluation> known,
      Costs costs,
      Evaluator.Effort effort,
      Run run) {
    double[] weights = nodes.stream().mapToDouble(SpeedQuadrature.Node::weight).toArray();
    Optional<ScheduledReplacement> block =
        rule.as(ScheduledReplacement.class).filter(ScheduledReplacement::keepsCalendar);
    if (block.isPresent() && subject.detection() == Detection.EVIDENT) {
      // A block holds several units, so it is their life that is averaged.
      return new ReplacementCosting(
              subject,
              () ->
                  new FiniteMixtureLife(
                      weights, nodes.stream().map(node -> node.unit().life()).toList()),
              block.get().date(),
              true)
          .evaluate(costs, effort, run);
    }

    List<Evaluation> each =
        run.parallel(
            nodes.size(),
            i -> {
              SpeedQuadrature.Node node = nodes.get(i);
              Evaluation found = known.get(node.unit());
              return found == null ? ofUnit(node, costs, effort, run) : found;
            });
    IntStream.range(0, nodes.size()).forEach(i -> known.put(nodes.get(i).unit(), each.get(i)));
    return Evaluations.averaged(weights, each, costs);
  }

  /** A unit that stands for few others is costed with one degree less of effort. */
  private Evaluation ofUnit(
      SpeedQuadrature.Node node, Costs costs, Evaluator.Effort effort, Run run) {
    Evaluator.Effort less =
        effort == Evaluator.Effort.REPORT ? Evaluator.Effort.REFINE : Evaluator.Effort.SCREEN;
    return plain.apply(node.unit()).evaluate(costs, node.weight() < LIGHT ? less : effort, run);
  }
}
