package org.wearbench.analyses.fleet.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Repaired;
import org.wearbench.core.subject.Unit;
import org.wearbench.support.filter.ServiceLog;
import org.wearbench.support.filter.UnitHistory;
import org.wearbench.support.policy.CompositePolicy;
import org.wearbench.support.policy.MaintainedUnit;
import org.wearbench.support.policy.PlantRegister;
import org.wearbench.support.policy.TabulatedRule;
import org.wearbench.support.states.ObservedStates;

/**
 * Advice for a plant: what is due and when, what else to change while it is open, and which spares
 * to order now.
 */
final class NextStop {

  private static final int MOST_NAMED = 8;

  /**
   * One unit, as its last reading finds it.
   *
   * @param delay the time from today to its next action
   */
  private record Standing(
      MaintainedUnit unit, Readings readings, Belief belief, NextAction orders, double delay) {
    boolean dueForReplacement() {
      return orders.replaces() && Double.isFinite(delay);
    }

    double risk(double time) {
      return belief.failed()
          ? 1
          : time == 0 ? 0 : Double.isInfinite(time) ? 1 : belief.remainingLife().failure(time);
    }
  }

  /** A replacement, planned or at an opportunity, after a delay. */
  private record Change(Standing standing, double delay, String reason) {}

  private final List<MaintainedUnit> units;
  private final List<Standing> standings;

  NextStop(AnalysisTask task, CompositePolicy plant, Values decision) {
    if (task.dataset().isEmpty() || task.values().has("unit")) {
      throw new Problem(
          "dataset",
          "Advice for a plant takes a dataset with the readings or the ages of its tagged units, and advises on all of them. Name one, and remove any unit, age or level.");
    }
    units = plant.units(decision);
    List<Map.Entry<Integer, Readings>> read =
        List.copyOf(PlantRegister.read(task.data(), units).entrySet());
    ServiceLog log =
        ServiceLog.of(
            task,
            read.stream()
                .collect(
                    Collectors.toMap(
                        each -> each.getValue().unit(),
                        each -> units.get(each.getKey()).subject())));
    standings =
        task
            .run()
            .parallel(
                read.size(),
                i ->
                    standing(
                        units.get(read.get(i).getKey()),
                        log.history(read.get(i).getValue()),
                        task.run()))
            .stream()
            .sorted(
                Comparator.comparingDouble(Standing::delay)
                    .thenComparing(standing -> standing.unit.name()))
            .toList();
  }

  private static Standing standing(MaintainedUnit unit, UnitHistory history, Run run) {
    Readings readings = history.readings();
    Rule rule =
        unit.rule().as(TabulatedRule.class).map(TabulatedRule::untabulated).orElse(unit.rule());
    Unit fresh = unit.subject().newUnit();
    fresh.renew(run.stream("advice", 0));
    Belief belief = history.belief(unit.subject());
    NextAction orders =
        belief.failed()
            ? NextAction.replacement()
            : NextAction.after(rule, NextAction.opening(rule, fresh.belief()), readings, belief);
    return new Standing(unit, readings, belief, orders, orders.date(belief.age()) - belief.age());
  }

  void describe(ResultBuilder result) {
    List<Change> changes = changes();
    Units names = result.units();
    Table.Builder due =
        Table.builder("advice", "What is due, soonest first")
            .column("unit", "Unit", "")
            .column("task", "Task", "")
            .column("age", "Age", "{time}")
            .column("level", "Level", "")
            .column("advice", "Advice", "")
            .column("delay", "From today", "{time}")
            .column("risk", "Chance of failing before", "");
    List<PlannedDate> dates = new ArrayList<>();
    for (Standing each : standings) {
      Optional<Change> early =
          changes.stream()
              .filter(
                  change ->
                      change.standing == each
                          && !(each.dueForReplacement() && each.delay == change.delay))
              .findFirst();
      boolean first = early.isPresent() && early.get().delay <= each.delay;
      double delay = first ? early.get().delay : each.delay;
      boolean watched = !first && each.orders.watches();
      double risk = each.risk(watched ? NextAction.delayOfCall(each.unit.rule()) : delay);
      dates.add(
          new PlannedDate(
              each.unit.subject(), each.readings, each.belief, each.orders, delay, risk));
      due.row(
          Cell.of(each.unit.name()),
          Cell.of(each.unit.task()),
          Cell.of(each.belief.age()),
          ObservedStates.levelOf(each.unit.subject())
              .map(wear -> Cell.of(wear.direction().orient(each.belief.level())))
              .orElse(Cell.EMPTY),
          Cell.of(
              first
                  ? "replace at the next stop"
                  : each.orders.text(names) + (each.belief.failed() ? " (failed)" : "")),
          Cell.of(delay),
          Cell.of(risk));
    }
    result
        .add(due.build())
        .add(Quantity.of("units", "Units", "", standings.size()))
        .add(
            Quantity.of(
                "replaceNow",
                "Units to replace now",
                "",
                changes.stream().filter(change -> change.delay == 0).count()));
    stop(changes, result);
    spares(changes, result);
    PlannedDate.warnOfLate(dates.stream(), result);
    Set<String> tasks = new HashSet<>();
    for (Standing each : standings) {
      if (tasks.add(each.unit.task())) {
        PlannedDate.warnOfCalendar(
            each.unit.rule(),
            each.unit.subject(),
            "The dates of the task \"" + each.unit.task() + "\"",
            result);
      }
    }
    result.info(
        "Each unit's last reading counts as today's, and times count from then, with every unit running. A failure, or what an inspection finds, may bring the next stop forward.");
    if (standings.stream().anyMatch(each -> each.orders.watches())) {
      result.info(Advice.WATCHED);
    }
    if (standings.size() < units.size()) {
      result.warn(
          "The dataset names "
              + Digits.of(standings.size())
              + " of the plant's "
              + Digits.of(units.size())
              + " units. The others are left out, and may need a stop or a spare sooner.");
    }
    UnitCondition.remark(standings.stream().map(Standing::belief), result);
  }

  /** The replacements of each area's next stop. */
  private List<Change> changes() {
    Map<Integer, Double> stops = new HashMap<>();
    standings.stream()
        .filter(Standing::dueForReplacement)
        .forEach(each -> stops.merge(each.unit.zone(), each.delay, Math::min));
    List<Change> changes = new ArrayList<>();
    for (Standing each : standings) {
      Double stop = stops.get(each.unit.zone());
      if (stop != null) {
        reason(each, stop).ifPresent(reason -> changes.add(new Change(each, stop, reason)));
      }
    }
    changes.sort(Comparator.comparingDouble(Change::delay));
    return changes;
  }

  private static Optional<String> reason(Standing each, double stop) {
    if (each.dueForReplacement() && each.delay <= stop) {
      return Optional.of(each.belief.failed() ? "it has failed" : "it is due");
    }
    if (each.belief.age() + stop >= each.unit.opportunityAge()) {
      return Optional.of("an opportunity, by its age");
    }
    return each.belief.level() >= each.unit.opportunityLimit()
        ? Optional.of("an opportunity, by its level")
        : Optional.empty();
  }

  private void stop(List<Change> changes, ResultBuilder result) {
    Units names = result.units();
    if (changes.isEmpty()) {
      List<String> ready =
          standings.stream()
              .filter(each -> reason(each, 0).isPresent())
              .map(each -> each.unit.name())
              .toList();
      result.finding(
          "No replacement is due."
              + standings.stream()
                  .filter(each -> Double.isFinite(each.delay))
                  .findFirst()
                  .map(
                      next ->
                          " Next is an inspection of "
                              + next.unit.name()
                              + ", in "
                              + names.show(next.delay, "{time}")
                              + ".")
                  .orElse("")
              + (ready.isEmpty()
                  ? ""
                  : " If the plant stops anyway, change " + listed(ready) + "."));
      return;
    }
    Table.Builder table =
        Table.builder("nextStop", "What to change at the next stop")
            .column("unit", "Unit", "")
            .column("delay", "From today", "{time}")
            .column("reason", "Why", "");
    changes.forEach(
        change ->
            table.row(
                Cell.of(change.standing.unit.name()),
                Cell.of(change.delay),
                Cell.of(change.reason)));
    double delay = changes.get(0).delay;
    Map<Boolean, List<String>> byNeed =
        changes.stream()
            .filter(change -> change.delay == delay)
            .collect(
                Collectors.partitioningBy(
                    change -> change.standing.dueForReplacement() && change.standing.delay <= delay,
                    Collectors.mapping(
                        change -> change.standing.unit.name(), Collectors.toList())));
    List<String> others = byNeed.getOrDefault(false, List.of());
    result
        .add(table.build())
        .add(Quantity.of("nextStop", "Time to the next stop", "{time}", delay))
        .finding(
            "The next stop is "
                + (delay == 0 ? "now" : "in " + names.show(delay, "{time}"))
                + ", for "
                + listed(byNeed.getOrDefault(true, List.of()))
                + "."
                + (others.isEmpty()
                    ? ""
                    : " While the plant is open, also change " + listed(others) + "."));
  }

  /**
   * One spare is ordered for each job that is raised. Jobs that fall within the lead time and
   * outnumber the level need more.
   */
  private void spares(List<Change> changes, ResultBuilder result) {
    List<MaintainedUnit.Spares> stocks =
        units.stream().flatMap(unit -> unit.spares().stream()).distinct().toList();
    if (stocks.isEmpty()) {
      return;
    }
    Table.Builder table =
        Table.builder("spares", "Spares to order now, if the stocks are full")
            .column("stock", "Stock", "")
            .column("level", "Level", "")
            .column("now", "Used now", "")
            .column("planned", "Planned within the lead time", "")
            .column("failures", "Failures expected within it", "")
            .column("order", "Order now", "");
    List<String> orders = new ArrayList<>();
    for (MaintainedUnit.Spares stock : stocks) {
      int now = 0;
      int planned = 0;
      double failures = 0;
      for (Standing each :
          standings.stream()
              .filter(each -> each.unit.spares().equals(Optional.of(stock)))
              .toList()) {
        double delay =
            changes.stream()
                .filter(change -> change.standing == each)
                .mapToDouble(Change::delay)
                .findFirst()
                .orElse(each.dueForReplacement() ? each.delay : Double.POSITIVE_INFINITY);
        now += delay == 0 ? 1 : 0;
        planned += delay > 0 && delay <= stock.leadTime() ? 1 : 0;
        failures +=
            delay > stock.leadTime() && each.unit.subject().as(Repaired.class).isEmpty()
                ? each.risk(stock.leadTime())
                : 0;
      }
      double order = now + Math.max(0, planned + Math.round(failures) - stock.level());
      table.row(stock.stock(), stock.level(), now, planned, failures, order);
      result.add(
          Quantity.of(stock.stock() + ".order", "To order now for " + stock.stock(), "", order));
      if (order > 0) {
        orders.add(Digits.of(order) + " for the stock " + stock.stock());
      }
      if (now > stock.level()) {
        result.warn(
            "The stock \""
                + stock.stock()
                + "\" holds "
                + Subjects.count(stock.level(), "spare")
                + " when it is full, and "
                + Digits.of(now)
                + " are needed now. The rest must wait for the order, about "
                + result.units().show(stock.leadTime(), "{time}")
                + ".");
      }
    }
    result
        .add(table.build())
        .finding(
            orders.isEmpty()
                ? "No spare needs ordering now."
                : "Order now: " + String.join(", ", orders) + ".");
  }

  private static String listed(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
        + (names.size() > MOST_NAMED
            ? " and " + Digits.of(names.size() - MOST_NAMED) + " more"
            : "");
  }
}
