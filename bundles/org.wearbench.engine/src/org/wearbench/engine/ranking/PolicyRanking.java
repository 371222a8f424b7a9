package org.wearbench.engine.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wearbench.core.Digits;
import org.wearbench.core.Units;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Criterion;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.engine.Spec;
import org.wearbench.engine.check.RecommendationCheck;
import org.wearbench.engine.policy.CostCategory;
import org.wearbench.engine.policy.PolicyFigures;
import org.wearbench.support.policy.IndirectMonitoring;
import org.wearbench.support.policy.Ranking;
import org.wearbench.support.policy.Ranking.Entry;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;

/** Ranks the policies that share a subject and costs, and recommends one. */
public final class PolicyRanking {
  /** The name of the table of the policies. */
  public static final String TABLE = "ranking";

  private final String subject;
  private final String costs;
  private final RankingInputs inputs;
  private final Ranking ranking;
  private final List<Entry> ranked;
  private final Optional<Entry> benchmark;
  private final Criterion criterion;
  private final Units units;

  private PolicyRanking(List<ElementInfo> policies, RankingInputs inputs) {
    this.inputs = inputs;
    StudyView study = inputs.view();
    subject = policies.get(0).attribute("subject").strip();
    costs = policies.get(0).attribute("costs").strip();
    units = inputs.units().apply(subject);
    criterion = study.model(costs, Costs.class).criterion();
    ranking = new Ranking(policies, policy -> study.model(policy.id(), Solution.class));
    ranked = ranking.entries().stream().filter(entry -> entry.rank() > 0).toList();
    // A benchmark is the best only in the long run and without constraints.
    benchmark =
        ranked.stream()
            .filter(
                entry ->
                    entry.solution().task().policy().benchmark()
                        && criterion.longRun()
                        && criterion.constraints().isEmpty()
                        && entry.rate().value() > 0)
            .findFirst();
  }

  /** One comparison for each pair of subject and costs that has a policy with a result. */
  public static List<Comparison> of(RankingInputs inputs) {
    List<ElementResult> results = inputs.results();
    List<Comparison> comparisons = new ArrayList<>();
    Set<String> failed =
        results.stream()
            .filter(each -> each.result().failed())
            .map(ElementResult::id)
            .collect(Collectors.toSet());
    for (List<ElementInfo> rivals :
        Ranking.rivals(results.stream().map(ElementResult::element).toList())) {
      Map<Boolean, List<ElementInfo>> byFailure =
          rivals.stream()
              .collect(Collectors.partitioningBy(policy -> failed.contains(policy.id())));
      List<ElementInfo> costed = byFailure.getOrDefault(false, List.of());
      if (!costed.isEmpty()) {
        comparisons.add(
            new PolicyRanking(costed, inputs).comparison(byFailure.getOrDefault(true, List.of())));
      }
    }
    return comparisons;
  }

  private Comparison comparison(List<ElementInfo> failed) {
    ResultBuilder result = new ResultBuilder(units).add(table());
    RecommendationCheck check = new RecommendationCheck(subject, ranking, inputs.view(), units);
    result.addAll(check.result());
    String setting = setting();
    String advice =
        ranking
            .winner()
            .map(winner -> new Recommendation(ranking, winner, inputs, units).describe(result))
            .orElse(
                criterion.constraints().isEmpty()
                    ? "no policy has a long-run cost rate; give the costs a finite horizon."
                    : "no policy meets the constraints.");
    result.add(
        Message.finding(
                check.opening()
                    + (setting.isEmpty()
                        ? advice.substring(0, 1).toUpperCase(Locale.ROOT) + advice.substring(1)
                        : setting + advice)
                    + gaugeCaution()
                    + check.closing())
            .withKey(Comparison.RECOMMENDATION));
    if (!ranked.isEmpty()) {
      result.add(split());
    }
    benchmark.ifPresent(best -> gaps(best, result));
    failed.forEach(
        policy ->
            result.warn(
                "The policy \""
                    + policy.label()
                    + "\" failed and is left out, so a cheaper choice may have been missed."));
    return new Comparison(
        subject,
        costs,
        ranking.entries().stream().map(entry -> entry.policy().id()).toList(),
        result.build());
  }

  /** What the advice is for, as far as the study has a name for that or leaves a doubt. */
  private String setting() {
    List<ElementInfo> groups =
        Ranking.rivals(inputs.study().elements().stream().map(Spec::info).toList()).stream()
            .map(rivals -> rivals.get(0))
            .toList();
    ElementInfo unit = inputs.view().element(subject);
    if (groups.size() == 1 && unit.attribute("name").isBlank()) {
      return "";
    }
    boolean priced =
        groups.stream()
                .filter(policy -> policy.attribute("subject").strip().equals(subject))
                .count()
            > 1;
    return "For "
        + unit.label()
        + (priced ? " at the prices \"" + inputs.view().element(costs).label() + "\"" : "")
        + ", ";
  }

  private void gaps(Entry best, ResultBuilder result) {
    List<String> gaps =
        ranked.stream()
            .filter(entry -> entry != best)
            .map(
                entry ->
                    name(entry)
                        + (Ranking.tied(entry.rate(), best.rate())
                            ? " costs the same, to within the error"
                            : " costs "
                                + Digits.percent(Math.abs(gap(entry, best)))
                                + (gap(entry, best) > 0
                                    ? " more"
                                    : " less, by actions that it does not have")))
            .toList();
    if (!gaps.isEmpty()) {
      result.finding(
          "Against the best possible rule of inspections and replacements, "
              + String.join("; ", gaps)
              + ".");
    }
  }

  private Table table() {
    Table.Builder table =
        Table.builder(TABLE, "Policies, cheapest first")
            .column("rank", "Rank", "")
            .column("policy", "Policy", "")
            .column("costRate", "Cost rate", PolicyFigures.RATE)
            .column("error", "Error", PolicyFigures.RATE)
            .column("gain", "The first saves", "%");
    benchmark.ifPresent(best -> table.column("gap", "Above the best possible", "%"));
    table.column("instruction", "What to do", "");
    for (Entry entry : ranking.entries()) {
      boolean placed = entry.rank() > 0;
      boolean rated = entry.solution().evaluation().hasRate();
      boolean shared =
          ranked.stream().anyMatch(other -> other != entry && other.rank() == entry.rank());
      List<Cell> row =
          new ArrayList<>(
              List.of(
                  placed ? Cell.of(entry.rank()) : Cell.EMPTY,
                  Cell.of(entry.policy().label()),
                  rated ? Cell.of(entry.rate().value()) : Cell.EMPTY,
                  rated ? Cell.of(PolicyFigures.rounded(entry.rate().error(), 2)) : Cell.EMPTY,
                  entry.rank() > 1
                      ? Cell.of(PolicyFigures.percent(gain(ranked.get(0), entry)))
                      : Cell.EMPTY));
      benchmark.ifPresent(
          best -> row.add(placed ? Cell.of(PolicyFigures.percent(gap(entry, best))) : Cell.EMPTY));
      row.add(
          Cell.of(
              !rated
                  ? "no long-run cost rate"
                  : instruction(entry)
                      + (!placed ? " (breaks a constraint)" : shared ? " (a tie)" : "")));
      table.row(row.toArray(Cell[]::new));
    }
    return table.build();
  }

  private Chart split() {
    List<Layer> bars = new ArrayList<>();
    List<Map<String, Double>> rates =
        ranked.stream().map(entry -> CostCategory.rates(entry.solution(), inputs.run())).toList();
    for (String heading :
        rates.stream().flatMap(each -> each.keySet().stream()).distinct().toList()) {
      double[] heights =
          rates.stream().mapToDouble(each -> each.getOrDefault(heading, 0.0)).toArray();
      if (Arrays.stream(heights).anyMatch(height -> height > 0)) {
        bars.add(new Layer.Bars(heading, heights));
      }
    }
    return new Chart(
        "costSplit",
        "Where the cost of each policy goes",
        Axis.categories("Policy", ranked.stream().map(entry -> entry.policy().label()).toList()),
        Axis.of("Cost rate", PolicyFigures.RATE),
        bars);
  }

  private String instruction(Entry entry) {
    return entry.solution().task().policy().instruction(entry.solution().decision(), units);
  }

  static String name(Entry entry) {
    return "\"" + entry.policy().label() + "\"";
  }

  /**
   * The gain of one policy over another, as a share of the other's cost (Huynh 2011, equation
   * 5.29).
   */
  static double gain(Entry one, Entry over) {
    return over.rate().value() == 0 ? 0 : 1 - one.rate().value() / over.rate().value();
  }

  private static double gap(Entry entry, Entry best) {
    return entry.rate().value() / best.rate().value() - 1;
  }

  /** A cost of exact readings is no fair rival to costs that allow for the gauge. */
  private String gaugeCaution() {
    Predicate<Entry> ignores =
        entry -> IndirectMonitoring.ignoresGauge(entry.solution().task().subject());
    if (ranking.winner().filter(ignores).isEmpty()) {
      return "";
    }
    return " That cost ignores the gauge error, so the real one will be higher."
        + ranked.stream()
            .filter(ignores.negate())
            .findFirst()
            .map(
                entry ->
                    " The cheapest policy that allows for it is \""
                        + entry.policy().label()
                        + "\".")
            .orElse("");
  }
}
