package org.wearbench.systems.structure.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.logic.CutSets;
import org.wearbench.support.logic.DecisionDiagram;
import org.wearbench.support.structure.UnitName;
import org.wearbench.systems.structure.assembly.SystemSubject;
import org.wearbench.systems.structure.assembly.UnitFormula;
import org.wearbench.systems.structure.blocks.ChancesAtTime;
import org.wearbench.systems.structure.blocks.SystemBlock;
import org.wearbench.systems.structure.gates.ScoreDistribution;

/**
 * The chance that a system is down at one time, its minimal cut sets, and the importance of each of
 * its units (Rausand and Høyland 2004, chapter 5).
 */
public record CutSetSummary(SystemSubject system, double time, Run run, ResultBuilder result) {
  private static final int MOST_CUT_SETS = 50;
  private static final int MOST_EVENTS = 5000;

  /** A larger cut set is named by so many of its units. */
  private static final int MOST_NAMED = 30;

  /** Rows are ranked to this many digits, so that rounding does not decide between equal ones. */
  private static final MathContext RANKED = new MathContext(8);

  /** A figure as far as it counts in a ranking. */
  static double rank(double figure) {
    return new BigDecimal(figure).round(RANKED).doubleValue();
  }

  /** Adds the values and the tables. */
  public void describe() {
    SystemBlock block = system.block();
    ChancesAtTime now = new ChancesAtTime(time);
    double top = now.condition(block).down();
    Approximation up =
        system.timeless() ? Approximation.exact(1 - top) : ChancesAtTime.availability(block, time);
    result.add(
        Quantity.of(
            "probability",
            system.options().tree().isPresent()
                ? "Probability of the top event"
                : "Chance of being down at the mission time",
            "",
            new Approximation(top, up.error(), up.simulated())));
    if (!UnitFormula.isBoolean(block)) {
      return;
    }
    try {
      UnitFormula whole = new UnitFormula(block);
      DecisionDiagram diagram = DecisionDiagram.of(whole.formula(), run);
      List<ScoreDistribution> states =
          whole.units().stream().map(unit -> now.condition(unit.block())).toList();
      double[] down = states.stream().mapToDouble(ScoreDistribution::down).toArray();
      double[] working = states.stream().mapToDouble(ScoreDistribution::up).toArray();
      events(whole, down, diagram.influences(down, working), top);
      cutSets(whole, diagram.cutSets(run), down, top);
      if (whole.units().stream().anyMatch(unit -> unit.block() instanceof SystemBlock)) {
        result.info(
            "In cut sets a standby group, or a group that adds up damage scores, counts as one unit.");
      }
    } catch (Problem tooLarge) {
      result.info("Its cut sets are left out. " + tooLarge.text());
    }
  }

  private String when() {
    return system.timeless() ? "" : " at " + result.units().show(time, "{time}");
  }

  private void cutSets(UnitFormula whole, CutSets sets, double[] down, double top) {
    double count = sets.count();
    if (Double.isFinite(count)) {
      result.add(Quantity.of("cutSets", "Minimal cut sets", "", count));
    }
    Table.Builder table =
        Table.builder("cutSets", "The most likely minimal cut sets" + when())
            .column("events", "Failures", "")
            .column("order", "Order", "")
            .column("probability", "Probability", "")
            .column("share", "Relative to the whole", "");
    sets.mostLikely(down, MOST_CUT_SETS).stream()
        .map(set -> Map.entry(names(whole, set), set))
        .sorted(
            Comparator.comparingDouble(
                    (Map.Entry<String, CutSets.CutSet> row) -> -rank(row.getValue().chance()))
                .thenComparing(Map.Entry::getKey))
        .forEach(
            row -> {
              CutSets.CutSet set = row.getValue();
              table.row(
                  row.getKey(), set.variables().size(), set.chance(), ratio(set.chance(), top, 0));
            });
    result.add(table.build());
    if (whole.formula().hasNegations()) {
      result.info(
          "With negations, a cut set is a minimal set of failures that causes the top event while"
              + " all else works. Its probability is that of those failures alone.");
    }
  }

  private static String names(UnitFormula whole, CutSets.CutSet set) {
    List<Integer> variables = set.variables();
    return variables.isEmpty()
        ? "No failure at all"
        : variables.stream()
                .limit(MOST_NAMED)
                .map(variable -> whole.units().get(variable).name())
                .collect(Collectors.joining(UnitName.AND))
            + (variables.size() > MOST_NAMED ? UnitName.AND + "…" : "");
  }

  private void events(
      UnitFormula whole, double[] down, List<DecisionDiagram.Influence> influences, double top) {
    double[] shares = new double[down.length];
    Arrays.setAll(shares, i -> top > 0 ? influences.get(i).birnbaum() * down[i] / top : 0);
    double[] ranks = Arrays.stream(shares).map(CutSetSummary::rank).toArray();
    Table.Builder table =
        Table.builder(
                "events",
                "Importance of "
                    + (down.length > MOST_EVENTS
                        ? "the first " + Digits.of(MOST_EVENTS) + " events"
                        : "each event")
                    + when())
            .column("event", "Event", "")
            .column("probability", "Probability", "")
            .column("birnbaum", "Birnbaum", "")
            .column("fussellVesely", "Fussell–Vesely", "")
            .column("achievementWorth", "Risk achievement worth", "")
            .column("reductionWorth", "Risk reduction worth", "");
    IntStream.range(0, down.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -ranks[i]))
        .limit(MOST_EVENTS)
        .forEach(
            i ->
                table.row(
                    whole.units().get(i).name(),
                    down[i],
                    influences.get(i).birnbaum(),
                    shares[i],
                    ratio(influences.get(i).ifDown(), top, 1),
                    ratio(top, influences.get(i).ifUp(), 1)));
    result
        .add(table.build())
        .info(
            "Fussell–Vesely importance is the share of the probability that would go if the event"
                + " never happened. The two worths are the factors by which the probability rises if"
                + " it is certain, and falls if it is impossible.");
  }

  private static double ratio(double above, double below, double ifBothZero) {
    return above == 0 && below == 0 ? ifBothZero : above / below;
  }
}
