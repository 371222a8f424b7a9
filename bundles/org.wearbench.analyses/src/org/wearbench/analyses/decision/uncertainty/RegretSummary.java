package org.wearbench.analyses.decision.uncertainty;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.analyses.decision.DecisionVariableLabels;
import org.wearbench.analyses.decision.RivalCosts;
import org.wearbench.analyses.decision.RivalPolicies;
import org.wearbench.analyses.decision.uncertainty.FixedPolicy.Charge;
import org.wearbench.analyses.decision.uncertainty.ScenarioCosts.Choice;
import org.wearbench.core.Digits;
import org.wearbench.core.Units;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.internal.SampleSummary;
import org.wearbench.support.policy.Ranking;
import org.wearbench.support.policy.RobustPlan;

/**
 * What the draws say about the decision. Regret is the cost of a choice beyond the least that full
 * knowledge would allow; the worth of perfect knowledge is the least mean regret of any choice
 * (Raiffa and Schlaifer 1961).
 */
final class RegretSummary {
  private static final int CURVE_POINTS = 60;

  private final AnalysisTask task;
  private final RivalPolicies rivals;
  private final ScenarioCosts scenarioCosts;
  private final ResultBuilder result;
  private final List<RivalCosts> drawCosts;
  private final RobustSettings robust;
  private final double level;
  private final boolean constrained;

  /** The least cost known in each draw. */
  private final double[] least;

  RegretSummary(
      AnalysisTask task, RivalPolicies rivals, ScenarioCosts scenarioCosts, ResultBuilder result) {
    this.task = task;
    this.rivals = rivals;
    this.scenarioCosts = scenarioCosts;
    this.result = result;
    robust = new RobustSettings(task, rivals);
    drawCosts = scenarioCosts.drawCosts();
    level = task.values().number("level");
    constrained = !rivals.costs(task.study()).criterion().constraints().isEmpty();
    least =
        IntStream.range(0, drawCosts.size())
            .mapToDouble(
                draw ->
                    scenarioCosts.choices().stream()
                        .flatMap(
                            choice ->
                                Stream.of(choice.planned().get(draw), choice.robust().get(draw)))
                        .flatMap(Optional::stream)
                        .filter(Charge::admitted)
                        .mapToDouble(Charge::rate)
                        .reduce(drawCosts.get(draw).least(), Math::min))
            .toArray();
  }

  void describe() {
    scenarioCosts.choices().forEach(this::intervals);
    result.add(choices()).add(plans()).add(spread());
    robust.describe(scenarioCosts.choices(), result);
    count();
    conclude();
  }

  private void intervals(Choice choice) {
    int place = choice.fixedPolicy().policy();
    ElementInfo policy = policy(choice);
    RivalCosts.PolicyCost own = scenarioCosts.plugIn().policyCosts().get(place).orElseThrow();
    List<RivalCosts.PolicyCost> policyCosts =
        drawCosts.stream()
            .filter(rivalCosts -> rivalCosts.ranked(place))
            .map(rivalCosts -> rivalCosts.policyCosts().get(place).orElseThrow())
            .toList();
    if (policyCosts.size() < drawCosts.size()) {
      result.warn(
          rivals.name(place)
              + " has no optimum in "
              + (drawCosts.size() - policyCosts.size())
              + " of "
              + drawCosts.size()
              + " draws, which its intervals leave out. "
              + ScenarioCosts.firstReason(
                  drawCosts.stream().filter(rivalCosts -> !rivalCosts.ranked(place)).toList()));
    }
    result.add(
        withInterval(
            Quantity.of(
                policy.id() + ".costRate",
                policy.label() + ": cost rate",
                RivalPolicies.RATE,
                own.rate().value()),
            policyCosts.stream().mapToDouble(cost -> cost.rate().value()).toArray()));
    own.found()
        .forEach(
            (variable, value) -> {
              double[] values =
                  policyCosts.stream()
                      .filter(cost -> cost.found().containsKey(variable))
                      .mapToDouble(cost -> Objects.requireNonNull(cost.found().get(variable)))
                      .toArray();
              result.add(
                  withInterval(
                      DecisionVariableLabels.named(policy, variable, value, task.study()), values));
              long never = Arrays.stream(values).filter(Double::isInfinite).count();
              if (never > 0) {
                result.warn(
                    rivals.name(place)
                        + " has no finite best "
                        + variable
                        + " in "
                        + never
                        + " of "
                        + drawCosts.size()
                        + " draws: there it is best never to act. They count as infinite in its"
                        + " interval.");
              }
            });
  }

  private Quantity withInterval(Quantity quantity, double[] draws) {
    if (draws.length < 2) {
      return quantity;
    }
    SampleSummary sample = new SampleSummary(draws);
    return quantity.withInterval(
        sample.quantile((1 - level) / 2).value(),
        sample.quantile((1 + level) / 2).value(),
        Digits.percent(level) + " of the draws");
  }

  private Table choices() {
    Table.Builder table =
        Table.builder(
                "choices" + rivals.suffix(),
                rivals.titled(
                    "Choosing a policy, with the settings that the study gives it", task.study()))
            .column("policy", "Policy", "")
            .column("chanceCheapest", "Chance of being the cheapest", "")
            .column("chanceCheapestRetuned", "The same, optimised for each draw", "")
            .column("regret", "Expected regret", RivalPolicies.RATE)
            .column("regretError", "Standard error", RivalPolicies.RATE);
    for (Choice choice : scenarioCosts.choices()) {
      Optional<Approximation> regret = regret(choice.planned());
      table.row(
          Cell.of(policy(choice).label()),
          Cell.of(chanceAsPlanned(choice)),
          Cell.of(chanceRetuned(choice)),
          regret.map(each -> Cell.of(each.value())).orElse(Cell.EMPTY),
          regret.map(each -> Cell.of(each.error())).orElse(Cell.EMPTY));
    }
    return table.build();
  }

  private Table plans() {
    Table.Builder table =
        Table.builder(
                "plans" + rivals.suffix(),
                rivals.titled(
                    "The cost rate over the draws, if the settings stay as they are", task.study()))
            .column("policy", "Policy", "")
            .column("mean", "Mean", RivalPolicies.RATE)
            .column("lower", Digits.percent(level) + " from", RivalPolicies.RATE)
            .column("upper", "To", RivalPolicies.RATE)
            .column("robustMean", "Mean with robust settings", RivalPolicies.RATE);
    if (constrained) {
      table.column("chanceAdmitted", "Chance of meeting the constraints", "");
    }
    for (Choice choice : scenarioCosts.choices()) {
      double[] rates = rates(choice.planned());
      withInterval(Quantity.of("", "", "", 0), rates)
          .interval()
          .ifPresent(
              interval ->
                  table.row(
                      policy(choice).label(),
                      DoubleStream.concat(
                              DoubleStream.of(
                                  ScenarioCosts.mean(choice.planned()),
                                  interval.lower(),
                                  interval.upper(),
                                  ScenarioCosts.mean(choice.robust())),
                              constrained
                                  ? DoubleStream.of(
                                      choice.planned().stream()
                                              .flatMap(Optional::stream)
                                              .filter(Charge::admitted)
                                              .count()
                                          / (double) drawCosts.size())
                                  : DoubleStream.empty())
                          .toArray()));
    }
    return table.build();
  }

  private Chart spread() {
    double[] chances = Grids.linear(1.0 / CURVE_POINTS, 1 - 1.0 / CURVE_POINTS, CURVE_POINTS - 1);
    List<Layer> lines =
        scenarioCosts.choices().stream()
            .filter(choice -> rates(choice.planned()).length > 1)
            .map(
                choice -> {
                  SampleSummary sample = new SampleSummary(rates(choice.planned()));
                  return Layer.line(
                      policy(choice).label(),
                      Grids.map(chances, chance -> sample.quantile(chance).value()),
                      chances);
                })
            .toList();
    return new Chart(
        "costSpread" + rivals.suffix(),
        rivals.titled("What each plan may turn out to cost", task.study()),
        Axis.of("Cost rate", RivalPolicies.RATE),
        Axis.of("Chance of costing no more", ""),
        lines);
  }

  /** Says what is missing from the figures. */
  private void count() {
    if (!scenarioCosts.lost().isEmpty()) {
      result.warn(
          "In "
              + scenarioCosts.lost().size()
              + " of "
              + (drawCosts.size() + scenarioCosts.lost().size())
              + " draws no policy has an optimum, and the figures leave them out. "
              + ScenarioCosts.firstReason(scenarioCosts.lost()));
    }
    scenarioCosts
        .plugIn()
        .problems()
        .forEach(problem -> result.warn("A policy is left out. " + problem));
    for (Choice choice : scenarioCosts.choices()) {
      int missing = drawCosts.size() - rates(choice.planned()).length;
      if (missing > 0) {
        result.warn(
            "With its present settings "
                + rivals.name(choice.fixedPolicy().policy())
                + " has no cost rate in "
                + missing
                + " of "
                + drawCosts.size()
                + " draws, which its mean and its regret leave out.");
      }
    }
    scenarioCosts.choices().stream()
        .flatMap(choice -> choice.planned().stream())
        .flatMap(Optional::stream)
        .map(Charge::cost)
        .filter(Approximation::simulated)
        .mapToDouble(Approximation::error)
        .average()
        .ifPresent(
            error ->
                result.info(
                    "Some costs are simulated, with a standard error of about "
                        + (Digits.of(error, 2) + " " + result.units().expand(RivalPolicies.RATE))
                            .strip()
                        + ". A regret or a saving of that size may be noise."));
    if (constrained) {
      result.info(
          "Robust settings meet the constraints on average over the draws. A plan that breaks one"
              + " in a draw may be cheaper than any that does not, and then has no regret there.");
    }
    result.info(
        "With "
            + drawCosts.size()
            + " draws, a chance has a standard error of at most "
            + Digits.of(0.5 / Math.sqrt(drawCosts.size()), 2)
            + ". Policies that tie in a draw share it.");
  }

  private void conclude() {
    Units units = result.units();
    Choice recommended = scenarioCosts.recommended();
    String name = rivals.name(recommended.fixedPolicy().policy());
    String against =
        scenarioCosts.choices().size() == 1
            ? ""
            : " is the cheapest in "
                + Digits.percent(chanceAsPlanned(recommended))
                + " of "
                + drawCosts.size()
                + " draws, and";
    withInterval(Quantity.of("", "", "", 0), rates(recommended.planned()))
        .interval()
        .ifPresent(
            interval ->
                result.finding(
                    "For "
                        + rivals.setting(task.study())
                        + ", "
                        + name
                        + against
                        + " will cost between "
                        + Digits.of(interval.lower())
                        + " and "
                        + units.show(interval.upper(), RivalPolicies.RATE)
                        + " with a chance of "
                        + Digits.percent(level)
                        + "."));
    Choice safest =
        scenarioCosts.choices().stream()
            .filter(choice -> scenarioCosts.plugIn().ranked(choice.fixedPolicy().policy()))
            .min(
                Comparator.comparingDouble(
                    choice ->
                        regret(choice.robust())
                            .map(Approximation::value)
                            .orElse(Double.POSITIVE_INFINITY)))
            .orElse(recommended);
    offer(safest, recommended);
    regret(safest.robust())
        .ifPresent(
            worth -> {
              result.add(
                  Quantity.of(
                      "perfectKnowledge" + rivals.suffix(),
                      rivals.titled("What perfect knowledge would save", task.study()),
                      RivalPolicies.RATE,
                      worth));
              double mean = ScenarioCosts.mean(safest.robust());
              result.finding(
                  "Perfect knowledge would save "
                      + (Digits.of(worth.value(), 2) + " " + units.expand(RivalPolicies.RATE))
                          .strip()
                      + (mean > 0 ? " (" + Digits.percent(worth.value() / mean) + ")" : "")
                      + " for each unit in service; more testing can pay only if it costs less than"
                      + " that.");
            });
  }

  /** The ranking makes the one recommendation, so this plan is only handed to it. */
  private void offer(Choice safest, Choice recommended) {
    Quantity cost = meanCost("Least expected cost, by " + policy(safest).label(), safest.robust());
    Quantity rival =
        meanCost(
            "Expected cost of the plan that is best for the study's numbers",
            recommended.planned());
    if (cost.interval().isPresent() && rival.interval().isPresent()) {
      new RobustPlan(policy(safest).id(), robust.of(safest), cost, rival).describe(result);
    }
  }

  private Quantity meanCost(String label, List<Optional<Charge>> charges) {
    double[] rates = rates(charges);
    return withInterval(
        Quantity.of("", label, RivalPolicies.RATE, Arrays.stream(rates).average().orElse(0)),
        rates);
  }

  private Optional<Approximation> regret(List<Optional<Charge>> charges) {
    double[] regrets =
        IntStream.range(0, least.length)
            .filter(draw -> charges.get(draw).isPresent())
            .mapToDouble(draw -> Math.max(0, charges.get(draw).orElseThrow().rate() - least[draw]))
            .toArray();
    return regrets.length < 2 ? Optional.empty() : Optional.of(new SampleSummary(regrets).mean());
  }

  private double chanceRetuned(Choice choice) {
    return drawCosts.stream()
        .map(RivalCosts::leaders)
        .mapToDouble(
            leaders ->
                Arrays.stream(leaders).anyMatch(leader -> leader == choice.fixedPolicy().policy())
                    ? 1.0 / leaders.length
                    : 0)
        .average()
        .orElseThrow();
  }

  private double chanceAsPlanned(Choice choice) {
    double wins = 0;
    for (int i = 0; i < drawCosts.size(); i++) {
      int draw = i;
      Function<Choice, Optional<Approximation>> rate =
          each -> each.planned().get(draw).filter(Charge::admitted).map(Charge::cost);
      List<Approximation> rates =
          scenarioCosts.choices().stream()
              .map(rate)
              .flatMap(Optional::stream)
              .sorted(Comparator.comparingDouble(Approximation::value))
              .toList();
      if (rate.apply(choice).filter(own -> Ranking.tied(own, rates.get(0))).isPresent()) {
        wins += 1.0 / rates.stream().filter(other -> Ranking.tied(other, rates.get(0))).count();
      }
    }
    return wins / drawCosts.size();
  }

  private static double[] rates(List<Optional<Charge>> charges) {
    return charges.stream().flatMap(Optional::stream).mapToDouble(Charge::rate).toArray();
  }

  private ElementInfo policy(Choice choice) {
    return rivals.policies().get(choice.fixedPolicy().policy());
  }
}
