package org.wearbench.analyses.decision.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.analyses.decision.DecisionVariableLabels;
import org.wearbench.analyses.decision.RivalCosts;
import org.wearbench.analyses.decision.RivalPolicies;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;

/** Shows a solved sweep. */
record SweepResult(SweepGrid grid, List<List<RivalCosts>> drawCosts, ResultBuilder result) {
  private static final String NO_POLICY = "no policy";

  private record Setting(int policy, String variable, Quantity named) {
    OptionalDouble in(RivalCosts rivalCosts) {
      return rivalCosts.policyCosts().get(policy).stream()
          .filter(cost -> cost.found().containsKey(variable))
          .mapToDouble(cost -> Objects.requireNonNull(cost.found().get(variable)))
          .findAny();
    }
  }

  void describe(Run run) {
    List<RivalCosts> all = drawCosts.stream().flatMap(List::stream).toList();
    List<RivalCosts> troubled =
        all.stream().filter(rivalCosts -> !rivalCosts.problems().isEmpty()).toList();
    if (all.stream()
        .flatMap(rivalCosts -> rivalCosts.policyCosts().stream())
        .allMatch(Optional::isEmpty)) {
      throw new Problem(
          "No point of the sweep could be solved. " + troubled.get(0).problems().get(0));
    }
    if (!troubled.isEmpty()) {
      result.warn(
          "At "
              + troubled.size()
              + " of "
              + all.size()
              + " points a policy has no cost and is left out. The first reason: "
              + troubled.get(0).problems().get(0));
    }
    List<Setting> settings = settings(all);
    List<BreakEven> changes = BreakEven.all(grid, drawCosts, run);
    if (!changes.isEmpty()) {
      result.add(breakEvens(changes));
    }
    result.add(costs());
    if (!settings.isEmpty()) {
      result.add(bestSettings(settings));
    }
    if (grid.second().isPresent()) {
      maps(grid.second().get(), all);
    } else {
      curves(settings);
      conclude(changes);
    }
  }

  private List<Setting> settings(List<RivalCosts> all) {
    List<Setting> settings = new ArrayList<>();
    for (int place = 0; place < policies().size(); place++) {
      int policy = place;
      all.stream()
          .flatMap(rivalCosts -> rivalCosts.policyCosts().get(policy).stream())
          .flatMap(cost -> cost.found().keySet().stream())
          .distinct()
          .forEach(
              variable ->
                  settings.add(
                      new Setting(
                          policy,
                          variable,
                          DecisionVariableLabels.named(
                              policies().get(policy), variable, 0, grid.study()))));
    }
    return settings;
  }

  private Table costs() {
    Table.Builder table =
        table("sweep", "The least cost rate of each policy").column("winner", "Cheapest", "");
    policies()
        .forEach(
            policy -> table.column(policy.id() + ".costRate", policy.label(), RivalPolicies.RATE));
    table.column("error", "Greatest error", RivalPolicies.RATE);
    return filled(
        table,
        rivalCosts -> {
          List<Cell> cells =
              new ArrayList<>(
                  List.of(
                      Cell.of(
                          rivalCosts.winner() == RivalCosts.NONE
                              ? NO_POLICY
                              : label(rivalCosts.winner())
                                  + (rivalCosts.leaders().length > 1 ? " (a tie)" : ""))));
          IntStream.range(0, policies().size())
              .forEach(
                  policy ->
                      cells.add(
                          rivalCosts.ranked(policy)
                              ? Cell.of(rivalCosts.rate(policy))
                              : Cell.EMPTY));
          cells.add(
              Cell.of(
                  rivalCosts.policyCosts().stream()
                      .flatMap(Optional::stream)
                      .mapToDouble(cost -> cost.rate().error())
                      .max()
                      .orElse(0)));
          return cells;
        });
  }

  private Table bestSettings(List<Setting> settings) {
    Table.Builder table = table("settings", "The best settings");
    settings.forEach(
        setting ->
            table.column(setting.named().name(), setting.named().label(), setting.named().unit()));
    return filled(
        table,
        rivalCosts ->
            settings.stream()
                .map(setting -> setting.in(rivalCosts))
                .map(value -> value.isPresent() ? Cell.of(value.getAsDouble()) : Cell.EMPTY)
                .toList());
  }

  private Table breakEvens(List<BreakEven> changes) {
    Table.Builder table =
        table("breakEven", "Where policies break even")
            .column("error", "Error", grid.first().unit())
            .column("below", "Cheapest below", "")
            .column("above", "Cheapest above", "");
    changes.forEach(
        change ->
            table.row(
                row(
                    change.row(),
                    change.value().value(),
                    List.of(
                        Cell.of(change.value().error()),
                        Cell.of(label(change.below())),
                        Cell.of(label(change.above()))))));
    return table.build();
  }

  private Table.Builder table(String name, String title) {
    return SweepRange.table(key(name), titled(title), grid.first(), grid.second());
  }

  private Table filled(Table.Builder table, Function<RivalCosts, List<Cell>> cells) {
    double[] values = grid.first().values();
    for (int row = 0; row < grid.rows(); row++) {
      for (int i = 0; i < values.length; i++) {
        table.row(row(row, values[i], cells.apply(drawCosts.get(row).get(i))));
      }
    }
    return table.build();
  }

  private Cell[] row(int row, double value, List<Cell> rest) {
    return SweepRange.row(value, grid.second(), row, rest);
  }

  private void curves(List<Setting> settings) {
    List<Layer> lines =
        IntStream.range(0, policies().size())
            .mapToObj(
                policy ->
                    line(
                        label(policy),
                        rivalCosts ->
                            rivalCosts.ranked(policy)
                                ? rivalCosts.rate(policy)
                                : Double.POSITIVE_INFINITY))
            .toList();
    result.add(
        new Chart(
            key("sweep"),
            titled("The least cost rate of each policy"),
            grid.first().axis(),
            Axis.of("Cost rate", RivalPolicies.RATE),
            lines));
    for (Setting setting : settings) {
      Quantity named = setting.named();
      result.add(
          Chart.of(
              "sweep-" + named.name(),
              "The best setting of " + named.label(),
              grid.first().axis(),
              Axis.of(named.label(), named.unit()),
              line("", rivalCosts -> setting.in(rivalCosts).orElse(Double.POSITIVE_INFINITY))));
    }
  }

  private Layer line(String name, ToDoubleFunction<RivalCosts> height) {
    return Layer.line(
        name, grid.first().values(), drawCosts.get(0).stream().mapToDouble(height).toArray());
  }

  private void conclude(List<BreakEven> changes) {
    SweepRange range = grid.first();
    double[] values = range.values();
    String span =
        "For "
            + grid.rivals().setting(grid.study())
            + ", as "
            + range.input().path()
            + " goes from "
            + Digits.of(values[0])
            + " to "
            + show(values[values.length - 1])
            + ", ";
    List<RivalCosts> row = drawCosts.get(0);
    if (changes.isEmpty()) {
      int winner = row.get(0).winner();
      result.finding(
          span
              + (winner == RivalCosts.NONE
                  ? "no policy meets the constraints."
                  : name(winner)
                      + (policies().size() > 1 ? " stays the cheapest; its" : " has no rival; its")
                      + " cost rate goes from "
                      + Digits.of(row.get(0).rate(winner))
                      + " to "
                      + result
                          .units()
                          .show(row.get(row.size() - 1).rate(winner), RivalPolicies.RATE)
                      + "."));
      return;
    }
    BreakEven first = changes.get(0);
    result.add(
        Quantity.of(
            key("breakEven"),
            titled("Break-even value of " + range.input().path()),
            range.unit(),
            first.value()));
    StringBuilder text =
        new StringBuilder(
            span
                + name(first.below())
                + " is the choice up to the break-even value of "
                + show(first.value().value()));
    changes.stream()
        .skip(1)
        .forEach(
            change ->
                text.append(", ")
                    .append(name(change.below()))
                    .append(" up to ")
                    .append(show(change.value().value())));
    result.finding(
        text + ", and " + name(changes.get(changes.size() - 1).above()) + " from there on.");
    if (row.stream().anyMatch(rivalCosts -> rivalCosts.leaders().length > 1)) {
      result.info("Where policies tie, the one with the fewest settings is taken as the choice.");
    }
  }

  private void maps(SweepRange second, List<RivalCosts> all) {
    List<String> labels = new ArrayList<>(policies().stream().map(ElementInfo::label).toList());
    if (all.stream().anyMatch(rivalCosts -> rivalCosts.winner() == RivalCosts.NONE)) {
      labels.add(NO_POLICY);
    }
    int first = all.get(0).winner();
    boolean everywhere =
        first != RivalCosts.NONE
            && all.stream().allMatch(costs -> costs.winner() == first)
            && all.stream().anyMatch(costs -> Double.isFinite(gain(costs)));
    result.add(
        everywhere
            ? map(
                "winner",
                "What " + label(first) + ", the choice everywhere, saves on the next best",
                second,
                Axis.of("Gain", ""),
                SweepResult::gain)
            : map(
                "winner",
                "Which policy is the cheapest",
                second,
                Axis.categories("Cheapest", labels),
                rivalCosts ->
                    rivalCosts.winner() == RivalCosts.NONE
                        ? policies().size()
                        : rivalCosts.winner()));
    result.add(
        map(
            "leastCost",
            "The least cost rate",
            second,
            Axis.of("Cost rate", RivalPolicies.RATE),
            RivalCosts::least));
    Map<Integer, Long> wins =
        all.stream()
            .collect(
                Collectors.groupingBy(RivalCosts::winner, TreeMap::new, Collectors.counting()));
    result.finding(
        "For "
            + grid.rivals().setting(grid.study())
            + ", of "
            + all.size()
            + " pairs of "
            + grid.first().input().path()
            + " and "
            + second.input().path()
            + ", the choice is "
            + wins.entrySet().stream()
                .sorted(Comparator.comparingLong(win -> -win.getValue()))
                .map(win -> name(win.getKey()) + " at " + win.getValue())
                .collect(Collectors.joining(", "))
            + ".");
  }

  /**
   * The share of the next best cost that the winner saves; infinite, and so not drawn, without a
   * rival.
   */
  private static double gain(RivalCosts costs) {
    return IntStream.range(0, costs.policyCosts().size())
        .filter(
            policy -> policy != costs.winner() && costs.ranked(policy) && costs.rate(policy) > 0)
        .mapToDouble(policy -> 1 - costs.rate(costs.winner()) / costs.rate(policy))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Chart map(
      String name,
      String title,
      SweepRange second,
      Axis scale,
      ToDoubleFunction<RivalCosts> height) {
    return SweepRange.map(
        key(name),
        titled(title),
        grid.first(),
        second,
        scale,
        drawCosts.stream().flatMap(List::stream).mapToDouble(height).toArray());
  }

  private List<ElementInfo> policies() {
    return grid.rivals().policies();
  }

  private String key(String name) {
    return name + grid.rivals().suffix();
  }

  private String titled(String title) {
    return grid.rivals().titled(title, grid.study());
  }

  private String label(int policy) {
    return policy == RivalCosts.NONE ? NO_POLICY : policies().get(policy).label();
  }

  private String name(int policy) {
    return policy == RivalCosts.NONE ? NO_POLICY : grid.rivals().name(policy);
  }

  private String show(double value) {
    return result.units().show(value, grid.first().unit());
  }
}
