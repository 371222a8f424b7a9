package org.wearbench.engine.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.engine.check.RecommendationCheck;
import org.wearbench.engine.policy.CostCategory;
import org.wearbench.engine.policy.PolicyExplanation;
import org.wearbench.engine.policy.PolicyFigures;
import org.wearbench.support.policy.Ranking;
import org.wearbench.support.policy.Ranking.Entry;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;

/** Ranks the policies that share a subject and costs, and recommends one. */
public final class PolicyRanking {
  private final String subject;
  private final String costs;
  private final String setting;
  private final Ranking ranking;
  private final List<Entry> ranked;
  private final Optional<Entry> benchmark;
  private final Criterion criterion;
  private final Units units;

  private PolicyRanking(
      List<ElementInfo> policies, StudyView study, Function<String, Units> unitsOf) {
    subject = policies.get(0).attribute("subject").strip();
    costs = policies.get(0).attribute("costs").strip();
    setting =
        "For "
            + study.element(subject).label()
            + " with the costs \""
            + study.element(costs).label()
            + "\", ";
    units = unitsOf.apply(subject);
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
  public static List<Comparison> of(
      List<ElementResult> results, StudyView study, Function<String, Units> units) {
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
            new PolicyRanking(costed, study, units)
                .comparison(byFailure.getOrDefault(true, List.of()), study));
      }
    }
    return comparisons;
  }

  private Comparison comparison(List<ElementInfo> failed, StudyView study) {
    ResultBuilder result = new ResultBuilder(units).add(table());
    RecommendationCheck check = new RecommendationCheck(subject, ranking, study, units);
    result.addAll(check.result());
    result.finding(
        check.opening()
            + setting
            + ranking
                .winner()
                .map(this::recommendation)
                .orElse(
                    criterion.constraints().isEmpty()
                        ? "no policy has a long-run cost rate; give the costs a finite horizon"
                        : "no policy meets the constraints")
            + "."
            + check.closing());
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

  private String recommendation(Entry winner) {
    String advice =
        action(winner)
            + ", at "
            + winner
                .solution()
                .evaluation()
                .total()
                .map(
                    total ->
                        (criterion.discountRate() > 0
                                ? "a discounted cost of "
                                : "a mean total of ")
                            + units.show(total.cost().value(), "{money}")
                            + (Double.isFinite(criterion.horizon())
                                ? " over " + units.show(criterion.horizon(), "{time}")
                                : ""))
                .orElse("a cost of " + units.show(winner.rate().value(), PolicyFigures.RATE));
    List<String> tied =
        ranked.stream()
            .skip(1)
            .filter(entry -> entry.rank() == 1)
            .map(PolicyRanking::name)
            .toList();
    if (!tied.isEmpty()) {
      return advice
          + "; it ties with "
          + String.join(" and ", tied)
          + ", as the difference is within the error";
    }
    return ranked.size() == 1
        ? advice
        : advice
            + ", which is "
            + Digits.percent(gain(winner, ranked.get(1)))
            + " less than "
            + name(ranked.get(1))
            + ", the next best";
  }

  /** What to do, after what the policy has to say about an edge. It carries on from the setting. */
  private String action(Entry winner) {
    String verdict = String.join(" ", PolicyExplanation.of(winner.solution(), units).verdicts());
    if (verdict.isEmpty()) {
      return "choose " + name(winner) + ": " + instruction(winner);
    }
    return verdict.substring(0, 1).toLowerCase(Locale.ROOT)
        + verdict.substring(1)
        + (verdict.contains(instruction(winner))
            ? " That is the best form of " + name(winner)
            : " As it stands, " + name(winner) + " would " + instruction(winner));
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
        Table.builder("ranking", "Policies, cheapest first")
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
    for (CostCategory part : CostCategory.values()) {
      double[] heights =
          ranked.stream().mapToDouble(entry -> part.rate(entry.solution())).toArray();
      if (Arrays.stream(heights).anyMatch(height -> height > 0)) {
        bars.add(new Layer.Bars(part.label(), heights));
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

  private static String name(Entry entry) {
    return "\"" + entry.policy().label() + "\"";
  }

  /**
   * The gain of one policy over another, as a share of the other's cost (Huynh 2011, equation
   * 5.29).
   */
  private static double gain(Entry one, Entry over) {
    return over.rate().value() == 0 ? 0 : 1 - one.rate().value() / over.rate().value();
  }

  private static double gap(Entry entry, Entry best) {
    return entry.rate().value() / best.rate().value() - 1;
  }
}
