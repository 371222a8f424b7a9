package org.wearbench.analyses.decision.uncertainty;

import java.util.List;
import org.wearbench.analyses.decision.RivalPolicies;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.result.ResultBuilder;

/** How sure the choice of a policy and of its settings is. */
public final class DecisionUncertainty implements AnalysisKind {
  private static final String CLOSED_FORM = "closed-form";

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Uncertainty of the decision",
        "Carries the uncertainty of the fits, and ranges for any other numbers, through to the"
            + " decision: intervals for costs and settings, the chance that each policy is the"
            + " cheapest, regret, robust settings, the worth of more data and a tornado chart. A"
            + " subject narrows it to one policy, or to those of one component.",
        Parameter.integer("draws", "Draws", "How many plausible versions of the study to solve.")
            .in(Domain.closed(20, 100_000))
            .byDefault("200"),
        Parameter.number("level", "Level", "The share of the draws that an interval holds.")
            .in(Domain.open(0, 1))
            .byDefault("0.9"),
        Parameter.of(
                Parameter.Type.PATHS,
                "inputs",
                "Uncertain numbers",
                "Paths such as site.downtime or wear.shape, separated by spaces. They vary"
                    + " independently.")
            .optional(),
        Parameter.of(
                Parameter.Type.MATRIX,
                "ranges",
                "Their ranges",
                "A row for each uncertain number: its least and greatest values, for a uniform law,"
                    + " as in 10 40; 80 120. With the likeliest value between them, the law is"
                    + " triangular.")
            .optional(),
        Parameter.flag(
                "fits", "Uncertainty of the fits", "Whether to draw the estimated parameters too.")
            .byDefault("true"),
        Parameter.flag(
                "robust",
                "Robust settings",
                "Whether to search for the settings with the least mean cost over the draws.")
            .byDefault("true"),
        Parameter.choice(
            "method",
            "Method",
            "Draws apply to any policy. The closed form is a quick normal approximation for planned"
                + " replacement of a unit whose failures wait for it.",
            "draws",
            CLOSED_FORM));
  }

  @Override
  public void validate(AnalysisTask task) {
    RivalPolicies.of(task, ids -> true);
    for (InputRange span : InputRange.all(task.values(), task.study())) {
      if (RivalPolicies.of(task, ids -> ids.stream().anyMatch(span.input()::isIn)).isEmpty()) {
        throw new Problem(
            "inputs",
            "No policy of this analysis depends on " + span.input().path() + ". Leave it out.");
      }
      if (closedForm(task)) {
        throw new Problem(
            "method",
            "The closed form carries only the uncertainty of a fit. Use draws, or leave the ranges"
                + " out.");
      }
    }
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    List<InputRange> spans = InputRange.all(task.values(), task.study());
    boolean fits = task.values().flag("fits");
    List<RivalPolicies> groups =
        RivalPolicies.of(
            task,
            ids ->
                ids.stream()
                    .anyMatch(
                        id ->
                            spans.stream().anyMatch(span -> span.input().isIn(id))
                                || fits && FitDraws.estimated(id, task.study())));
    if (groups.isEmpty()) {
      throw new Problem(
          "inputs",
          "Nothing is uncertain: "
              + (fits ? "no process is estimated from data" : "fits is off")
              + " and no range is given. Name some inputs with their ranges.");
    }
    double level = task.values().number("level");
    for (RivalPolicies rivals : groups) {
      if (!closedForm(task)) {
        byDraws(task, rivals, spans, result);
      }
      List<BlockSensitivity> blocks = fits ? BlockSensitivity.all(rivals, task.study()) : List.of();
      if (closedForm(task) && blocks.size() < rivals.policies().size()) {
        throw new Problem(
            "method",
            "The closed form needs a fit with a covariance, hidden or deferred failures, the"
                + " long-run cost rate without constraints, and only policies that replace at a"
                + " finite date within no bounds. Name such a policy as the subject, or use"
                + " draws.");
      }
      blocks.forEach(block -> block.describe(level, closedForm(task), result));
    }
  }

  private static void byDraws(
      AnalysisTask task, RivalPolicies rivals, List<InputRange> spans, ResultBuilder result) {
    Scenarios scenarios = Scenarios.of(task, rivals, spans, result);
    ScenarioCosts scenarioCosts = new ScenarioCosts(task, rivals, scenarios);
    RegretSummary summary = new RegretSummary(task, rivals, scenarioCosts, result);
    summary.describe();
    new Tornado(task, rivals, scenarios, scenarioCosts).describe(result);
  }

  private static boolean closedForm(AnalysisTask task) {
    return task.values().text("method").equals(CLOSED_FORM);
  }
}
