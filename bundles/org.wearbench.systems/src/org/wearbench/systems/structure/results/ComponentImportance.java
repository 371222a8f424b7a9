package org.wearbench.systems.structure.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Logs;
import org.wearbench.systems.structure.blocks.Block;
import org.wearbench.systems.structure.blocks.BlockCopies;
import org.wearbench.systems.structure.blocks.ChancesAtTime;
import org.wearbench.systems.structure.blocks.PartBlock;
import org.wearbench.systems.structure.blocks.SystemBlock;
import org.wearbench.systems.structure.gates.ScoreDistribution;

/**
 * How much each component matters to a system at one time (Birnbaum 1969; Rausand and Høyland 2004,
 * chapter 5).
 */
final class ComponentImportance {
  private static final int MOST_BARS = 15;

  /** The altered systems share the work of solving this many. */
  private static final double SOLUTIONS = 3;

  /** What making a component perfect gains, and the chance of a system failure that it leaves. */
  private record Gain(Approximation size, double left) {}

  private record Row(
      BlockCopies component, Approximation gain, double left, double birnbaum, double criticality) {
    double rank() {
      return CutSetSummary.rank(gain.value());
    }
  }

  private final SystemBlock system;
  private final double time;
  private final boolean timeGiven;
  private final List<ChancesAtTime> bySide;
  private final double effort;
  private final double failure;

  ComponentImportance(SystemBlock written, double time, boolean timeGiven) {
    this.timeGiven = timeGiven;
    system = BalancedNesting.of(written);
    this.time = time;
    bySide = IntStream.rangeClosed(-1, 1).mapToObj(side -> new ChancesAtTime(time, side)).toList();
    bySide.forEach(
        now -> {
          now.logReliability(system);
          now.condition(system);
        });
    failure = -Math.expm1(bySide.get(1).logReliability(system));
    effort = Math.min(1, SOLUTIONS / system.components().size());
  }

  void describe(Run run, ResultBuilder result) {
    List<Row> rows = new ArrayList<>();
    for (BlockCopies component : system.components().values()) {
      run.progress("Importance of the parts", (double) rows.size() / system.components().size());
      double birnbaum = birnbaum(system, component.id(), new IdentityHashMap<>());
      double down = bySide.get(1).condition(system).down();
      Gain gain = gain(component.id());
      rows.add(
          new Row(
              component,
              gain.size(),
              gain.left(),
              birnbaum,
              down > 0 ? birnbaum * bySide.get(1).condition(component.block()).down() / down : 0));
    }
    rows.sort(Comparator.comparingDouble(Row::rank).thenComparingDouble(Row::birnbaum).reversed());
    String when = result.units().show(time, "{time}");
    Table.Builder table =
        Table.builder("importance", "Importance of each component at " + when)
            .column("part", "Component", "")
            .column("gain", "Gain in reliability if it never failed", "")
            .column("error", "Error of the gain", "")
            .column("birnbaum", "Birnbaum", "")
            .column("criticality", "Criticality", "");
    rows.forEach(
        row ->
            table.row(
                row.component().label(),
                row.gain().value(),
                row.gain().error(),
                row.birnbaum(),
                row.criticality()));
    List<Row> top = rows.subList(0, Math.min(MOST_BARS, rows.size()));
    result
        .add(table.build())
        .add(
            Chart.of(
                "importance",
                "What to improve first",
                Axis.categories(
                    "Component", top.stream().map(row -> row.component().label()).toList()),
                Axis.of("Gain in reliability at " + when, ""),
                new Layer.Bars(
                    "If it never failed",
                    top.stream().mapToDouble(row -> row.gain().value()).toArray())))
        .info(
            "The gain is for all copies of a component together. Birnbaum's measure is the chance"
                + " that one copy decides whether the system is up at that time; criticality is the"
                + " chance that it is the cause if the system is down.");
    Row first = rows.get(0);
    if (rows.size() > 1 && first.gain().value() > 0) {
      boolean clear =
          first.gain().value() - rows.get(1).gain().value()
                  >= 2 * (first.gain().error() + rows.get(1).gain().error())
              && (first.rank() > rows.get(1).rank() || first.birnbaum() > rows.get(1).birnbaum());
      // Without a mission the time is arbitrary, so the advice stays out of the recommendation.
      String advice =
          "Improve "
              + first.component().label()
              + (clear ? "" : " or " + rows.get(1).component().label())
              + " first: if "
              + (clear ? "it" : first.component().label())
              + " never failed, the chance of a system failure by "
              + when
              + " would fall from "
              + Digits.percent(failure)
              + " to "
              + Digits.percent(first.left())
              + ".";
      result.add(
          new Message(timeGiven ? Message.Severity.FINDING : Message.Severity.INFO, advice, ""));
    }
  }

  private Gain gain(String id) {
    Block better = perfect(system, id, new IdentityHashMap<>());
    Map<Block, Approximation> solved = new IdentityHashMap<>();
    IntToDoubleFunction logBetter =
        side -> bySide.get(side + 1).branch(solved, effort).logReliability(better);
    IntToDoubleFunction logNow = side -> bySide.get(side + 1).logReliability(system);
    double logReached = logBetter.applyAsDouble(0);
    double gain = Math.exp(Logs.subtract(logReached, logNow.applyAsDouble(0)));
    double left = Math.min(failure, 0 - Math.expm1(logReached));
    if (logNow.applyAsDouble(1) == logNow.applyAsDouble(-1) && solved.isEmpty()) {
      return new Gain(Approximation.exact(gain), left);
    }
    ToDoubleFunction<IntToDoubleFunction> error =
        log -> (Math.exp(log.applyAsDouble(1)) - Math.exp(log.applyAsDouble(-1))) / 2;
    return new Gain(
        Approximation.bounded(
            gain, Math.hypot(error.applyAsDouble(logBetter), error.applyAsDouble(logNow))),
        left);
  }

  private static Block perfect(SystemBlock outer, String id, Map<Block, Block> done) {
    Block known = outer.components().containsKey(id) ? done.get(outer) : outer;
    if (known == null) {
      known =
          outer.with(
              outer.links().stream()
                  .map(
                      link ->
                          link.with(
                              link.block() instanceof SystemBlock inner
                                  ? perfect(inner, id, done)
                                  : link.id().equals(id) ? PartBlock.PERFECT : link.block(),
                              link.count()))
                  .toList());
      done.put(outer, known);
    }
    return known;
  }

  /** For the copy that matters most, by the chain rule through the nested systems. */
  private double birnbaum(SystemBlock outer, String id, Map<Block, Double> done) {
    Double known = done.get(outer);
    if (known != null) {
      return known;
    }
    double most = 0;
    for (int i = 0; i < outer.links().size(); i++) {
      BlockCopies link = outer.links().get(i);
      double within =
          link.block() instanceof SystemBlock inner
              ? inner.components().containsKey(id) ? birnbaum(inner, id, done) : 0
              : link.id().equals(id) ? 1 : 0;
      if (within > 0) {
        most =
            Math.max(
                most,
                within
                    * (outer.resolved() == outer ? decides(outer, i) : decidesInStandby(outer, i)));
      }
    }
    done.put(outer, most);
    return most;
  }

  private double decides(SystemBlock outer, int index) {
    return Math.exp(
        Logs.subtract(
            logUpWith(outer, index, 0), logUpWith(outer, index, Double.NEGATIVE_INFINITY)));
  }

  /**
   * What a perfect first copy would gain, over its chance of being down. Where states alone decide,
   * that is Birnbaum's measure too.
   */
  private double decidesInStandby(SystemBlock group, int index) {
    List<BlockCopies> links = new ArrayList<>(group.links());
    BlockCopies link = links.set(index, links.get(index).with(PartBlock.PERFECT, 1));
    if (link.count() > 1) {
      links.add(index + 1, link.with(link.block(), link.count() - 1));
    }
    ChancesAtTime now = bySide.get(1);
    double gain =
        Math.exp(
            Logs.subtract(now.condition(group.with(links)).logUp(), now.condition(group).logUp()));
    return gain > 0 ? Math.min(1, gain / now.condition(link.block()).down()) : 0;
  }

  /** With the middle copy of a link surely up, or surely down. */
  private double logUpWith(SystemBlock outer, int index, double logUp) {
    List<ScoreDistribution> members = new ArrayList<>(bySide.get(1).members(outer));
    List<Integer> counts = new ArrayList<>(Arrays.stream(outer.counts()).boxed().toList());
    ScoreDistribution others = members.set(index, ScoreDistribution.of(logUp));
    int copies = counts.set(index, 1);
    if (copies > 1) {
      members.add(index + 1, others);
      counts.add(index + 1, copies / 2);
    }
    if (copies > 2) {
      members.add(index, others);
      counts.add(index, (copies - 1) / 2);
    }
    return outer.gate().logUp(members, counts.stream().mapToInt(Integer::intValue).toArray());
  }
}
