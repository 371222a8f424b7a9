package org.wearbench.analyses.fleet.advice;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Units;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.filter.UnitHistory;
import org.wearbench.support.policy.CompositePolicy;
import org.wearbench.support.policy.TabulatedRule;
import org.wearbench.support.states.ObservedStates;

/**
 * Applies a policy's rule to units in service. It knows only the general contracts, so it serves
 * every policy.
 */
public final class Advice implements AnalysisKind {
  static final String WATCHED =
      "A unit that is watched has no date. Its chance is that of failing before a replacement that is called for now.";

  private static final int MOST_NAMED = 5;
  private static final int MOST_CHARTED = 25;

  /**
   * @param risk the chance of failing before the advised date
   */
  private record UnitAdvice(
      Belief belief,
      UnitCondition condition,
      NextAction orders,
      boolean failed,
      Approximation risk) {
    String name() {
      return condition.unit().unit();
    }

    double date() {
      return orders.date(belief.age());
    }

    double delay() {
      return date() - belief.age();
    }

    PlannedDate planned(Subject subject) {
      return new PlannedDate(subject, condition.unit(), belief, orders, delay(), risk.value());
    }

    String text(Units units) {
      return orders.text(units) + (failed ? " (failed)" : "");
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "Advice for units in service",
            "For each unit, from its readings and a policy: its level, its remaining life, and"
                + " whether to replace it now, replace it later or inspect it again. The subject is"
                + " the policy. Times are ages, and the advice holds from each unit's last"
                + " reading. For a plant, the units go by their tags, and it gives the next stop and the spares to order.")
        .plus(ServiceRecords.PARAMETERS);
  }

  @Override
  public void validate(AnalysisTask task) {
    ServiceRecords.validate(task);
    if (!task.study().element(task.subjectId()).type().equals("policy")) {
      throw new Problem(
          "subject",
          "Advice follows a policy, and \""
              + task.subjectId()
              + "\" is not one. Name the policy as the subject.");
    }
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Solution solution = task.study().model(task.subjectId(), Solution.class);
    Optional<CompositePolicy> plant = CompositePolicy.of(solution);
    if (plant.isPresent()) {
      new NextStop(task, plant.get(), solution.decision()).describe(result);
      return;
    }
    Subject subject = solution.task().subject();
    Rule costed = solution.rule();
    Rule rule = costed.as(TabulatedRule.class).map(TabulatedRule::untabulated).orElse(costed);
    Unit fresh = subject.newUnit();
    fresh.renew(task.run().stream("advice", 0));
    NextAction opening = NextAction.opening(rule, fresh.belief());
    ServiceRecords fleet = new ServiceRecords(task, subject);
    List<UnitAdvice> verdicts =
        fleet
            .each(
                "Advising",
                task.run(),
                unit -> verdict(subject, rule, opening, fleet.history(unit)))
            .stream()
            .sorted(
                Comparator.comparingDouble(UnitAdvice::delay)
                    .thenComparingDouble(verdict -> verdict.condition.median().value()))
            .toList();

    result.info(
        "The policy: "
            + solution.task().policy().instruction(solution.decision(), result.units())
            + ".");
    boolean withLevels = ObservedStates.levelOf(subject).isPresent();
    if (withLevels && !NextAction.heedsReadings(rule, opening)) {
      result.info(
          "It plans no inspection, so the readings inform the remaining lives but not the dates.");
    }
    PlannedDate.warnOfCalendar(rule, subject, "The dates", result);
    if (NextAction.heedsReadings(rule, opening)
        && verdicts.stream().anyMatch(verdict -> Double.isNaN(verdict.condition.reading()))) {
      result.warn(
          "Some units were last seen only to work, so their advice goes by their median state. Inspect them to be sure.");
    }
    show(verdicts, withLevels, result);
    PlannedDate.warnOfLate(verdicts.stream().map(verdict -> verdict.planned(subject)), result);
    ServiceAssumptions.add(task, subject, result);
    UnitCondition.remark(verdicts.stream().map(UnitAdvice::belief), result);
  }

  private static UnitAdvice verdict(
      Subject subject, Rule rule, NextAction opening, UnitHistory history) {
    Readings unit = history.readings();
    Belief belief = history.belief(subject);
    Optional<Wear> wear = subject.wear();
    boolean failed = belief.failed();
    LifeLaw life = belief.remainingLife();
    NextAction orders =
        failed ? NextAction.replacement() : NextAction.after(rule, opening, unit, belief);
    double delay = orders.date(belief.age()) - belief.age();
    Approximation risk = Approximation.exact(failed || Double.isInfinite(delay) ? 1 : 0);
    if (orders.watches()) {
      // The level may reach the limit at any moment, so the risk is at least that of the delay.
      risk = Approximation.exact(life.failure(NextAction.delayOfCall(rule)));
    }
    if (delay > 0 && Double.isFinite(delay)) {
      Approximation lasts = life.reliabilityWithError(delay);
      risk = new Approximation(life.failure(delay), lasts.error(), lasts.simulated());
    }
    return new UnitAdvice(
        belief,
        UnitCondition.of(unit, belief, life, wear.map(Wear::direction).orElse(Direction.RISING)),
        orders,
        failed,
        risk);
  }

  private static void show(List<UnitAdvice> verdicts, boolean withLevels, ResultBuilder result) {
    Units units = result.units();
    Table.Builder table =
        UnitCondition.table("advice", "Advice, most urgent first", withLevels)
            .column("advice", "Advice", "")
            .column("date", "At age", "{time}")
            .column("risk", "Chance of failing before", "");
    verdicts.forEach(
        verdict ->
            table.row(
                verdict.condition.cells(
                    withLevels,
                    Cell.of(verdict.text(units)),
                    Cell.of(verdict.date()),
                    Cell.of(verdict.risk.value()))));
    result.add(table.build());
    if (verdicts.stream().anyMatch(verdict -> verdict.orders.watches())) {
      result.info(WATCHED);
    }
    if (verdicts.stream().anyMatch(verdict -> verdict.orders.maintains())) {
      result.info("Lives and chances are those without the maintenance that is advised.");
    }
    UnitAdvice first = verdicts.get(0);
    if (verdicts.size() == 1) {
      if (withLevels) {
        first.condition.describeLevel(
            Quantity.of("level", "Level", "{level}", first.condition.level()), result);
      }
      first.condition.describeLife(result);
      result
          .add(Quantity.of("date", "Age at the next action", "{time}", first.date()))
          .add(Quantity.of("risk", "Chance of failing before then", "", first.risk))
          .finding("For unit " + first.name() + ": " + first.text(units) + ".");
      return;
    }
    List<String> due =
        verdicts.stream().filter(verdict -> verdict.delay() == 0).map(UnitAdvice::name).toList();
    String now =
        due.isEmpty()
            ? "No unit needs replacing now."
            : "Replace "
                + (due.size() == 1 ? "unit " : "units ")
                + String.join(", ", due.subList(0, Math.min(MOST_NAMED, due.size())))
                + (due.size() > MOST_NAMED
                    ? " and others, " + Digits.of(due.size()) + " in all,"
                    : "")
                + " now.";
    result
        .add(Quantity.of("units", "Units", "", verdicts.size()))
        .add(Quantity.of("replaceNow", "Units to replace now", "", due.size()))
        .finding(
            now
                + verdicts.stream()
                    .filter(verdict -> verdict.delay() > 0 && Double.isFinite(verdict.delay()))
                    .findFirst()
                    .map(
                        next ->
                            " Next is unit "
                                + next.name()
                                + ": "
                                + next.text(units)
                                + ", "
                                + units.show(next.delay(), "{time}")
                                + " after its last reading.")
                    .orElse(""))
        .add(chart(verdicts.subList(0, Math.min(MOST_CHARTED, verdicts.size()))));
  }

  private static Chart chart(List<UnitAdvice> verdicts) {
    double[] places = IntStream.range(0, verdicts.size()).asDoubleStream().toArray();
    BiFunction<String, ToDoubleFunction<UnitAdvice>, Layer> dots =
        (name, time) ->
            new Layer.Series(
                name, Layer.Style.POINTS, places, verdicts.stream().mapToDouble(time).toArray());
    return Chart.of(
        "advice",
        "Next action and remaining life",
        Axis.categories("Unit", verdicts.stream().map(UnitAdvice::name).toList()),
        Axis.of("Time after the last reading", "{time}"),
        new Layer.Series(
            "Next action",
            Layer.Style.MARKER,
            places,
            verdicts.stream().mapToDouble(UnitAdvice::delay).toArray()),
        dots.apply("B10 life left", verdict -> verdict.condition.b10().value()),
        dots.apply("Median life left", verdict -> verdict.condition.median().value()));
  }
}
