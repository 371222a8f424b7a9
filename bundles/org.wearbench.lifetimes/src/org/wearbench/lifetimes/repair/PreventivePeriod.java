package org.wearbench.lifetimes.repair;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.numerics.Approximation;

/** The period of preventive action that costs least, when the action need not renew the unit. */
public final class PreventivePeriod implements AnalysisKind {
  private static final int SEARCH_PERIODS = 8000;
  private static final int REPORT_PERIODS = 100_000;
  private static final String REPORT = "preventive period, report";
  private static final String SEARCH = "preventive period";
  private static final double RATIO = 1.2;

  /**
   * The search stops at periods with this many failures, or that cost so many times the best so
   * far.
   */
  private static final double MOST_FAILURES = 200;

  private static final double HOPELESS = 2;
  private static final double MOST_ACTIONS = 1e5;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Best preventive period",
        "The period of preventive action that costs least for a virtual-age subject, with the effect that its process gives such an action. Each action costs preventive, and each failure costs repair.",
        Parameter.of(Parameter.Type.REFERENCE, "costs", "Costs", "The prices to use.", "costs"),
        Parameter.number(
                "period",
                "Period",
                "The time between preventive actions; or, by their timing, the virtual age that sets one off, or their mean gap. Left out, the best is found.")
            .in(Domain.POSITIVE_OR_INFINITE)
            .unit("{time}")
            .findable(),
        Parameter.number(
                "horizon",
                "Service life",
                "The time over which a new unit is kept; the periods of a calendar that are tried divide it evenly. Left out, the cost is that of the long run.")
            .positive()
            .unit("{time}")
            .optional(),
        PreventiveTiming.TIMING,
        PreventiveTiming.GAP_SHAPE);
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    VirtualAge model = VirtualAge.of(VirtualAge.named(task).values());
    Costs costs = task.study().model(task.values().text("costs"), Costs.class);
    if (costs.repair() == 0 || costs.preventive() == 0) {
      throw new Problem(
          "costs",
          "A failure of a virtual-age unit costs repair, and a preventive action costs preventive. Give both a price above 0.");
    }
    PeriodicCost cost =
        new PeriodicCost(
            model,
            costs,
            PreventiveTiming.of(task.values()),
            task.values().optionalNumber("horizon").orElse(NEVER),
            task.run());
    boolean given = task.values().has("period");
    boolean useless = model.preventive().idle() || model.law().shape() <= 1;
    if (Double.isInfinite(cost.horizon())
        && (given || !useless)
        && (model.preventive().idle() || !cost.settles())) {
      throw new Problem(
          "horizon",
          "Preventive actions of this kind leave some age behind each time, so the unit keeps growing older and there is no long-run cost. Give the horizon over which it is kept.");
    }
    if (cost.timing().trigger() == PreventiveTiming.Trigger.VIRTUAL_AGE
        && (given || !useless)
        && (model.preventive().idle() || !cost.settles())) {
      throw new Problem(
          PreventiveTiming.TIMING.name(),
          "Preventive actions of this kind cannot keep the virtual age below a limit, so they would come ever faster. Time them by the calendar, or at random.");
    }
    SortedMap<Double, Double> curve = useless ? new TreeMap<>() : scan(cost);
    double period = given ? task.values().number("period") : useless ? NEVER : refine(cost, curve);
    if (cost.actions(period) > MOST_ACTIONS && Double.isFinite(cost.horizon())) {
      throw new Problem(
          "period",
          "The horizon holds too many such periods. Check that both are in the same unit.");
    }
    PeriodicCost.Rates rates = cost.rates(period, REPORT_PERIODS, REPORT);
    if (!given && Double.isFinite(period)) {
      if (period >= cost.horizon()
          || Double.isInfinite(cost.horizon())
              && cost.rates(NEVER, REPORT_PERIODS, REPORT).cost().value() <= rates.cost().value()) {
        period = NEVER;
        rates = cost.rates(period, REPORT_PERIODS, REPORT);
      } else if (Double.isInfinite(cost.horizon()) && period >= curve.lastKey()) {
        result.warn(
            "The cost was still falling at the longest period tried, which holds "
                + Digits.of(MOST_FAILURES)
                + " failures. A longer one may be a little cheaper.");
      }
    }
    describe(task, cost.timing(), period, rates, curve, result);
  }

  private static void describe(
      AnalysisTask task,
      PreventiveTiming timing,
      double period,
      PeriodicCost.Rates rates,
      SortedMap<Double, Double> curve,
      ResultBuilder result) {
    boolean given = task.values().has("period");
    Approximation rate = rates.cost();
    result
        .add(Quantity.of("period", timing.label(), "{time}", period))
        .add(Quantity.of("costRate", "Cost rate", "{money}/{time}", rate))
        .add(Quantity.of("failureRate", "Failures", "1/{time}", rates.failures()))
        .add(Quantity.of("actionRate", "Preventive actions", "1/{time}", rates.actions()));
    if (!curve.isEmpty()) {
      result.add(
          Chart.of(
              "costRate",
              "Cost rate against the period",
              Axis.logarithmic(timing.label(), "{time}"),
              Axis.of("Cost rate", "{money}/{time}"),
              Layer.line(
                  "Cost rate",
                  curve.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                  curve.values().stream().mapToDouble(Double::doubleValue).toArray()),
              Layer.marker(given ? "Given" : "Best", period, rate.value())));
    }
    String label = task.study().element(task.subjectId()).label();
    if (!given) {
      result.finding(
          (Double.isInfinite(period)
                  ? "Preventive action on " + label + " does not pay: run to failure and repair"
                  : "Give "
                      + label
                      + " a preventive action "
                      + timing.phrase(result.units().show(period, "{time}")))
              + ", at a cost rate of "
              + result.units().show(rate.value(), "{money}/{time}")
              + ".");
    }
  }

  /**
   * Walks down until the actions alone cost more than the best, and up until failures make it
   * hopeless.
   */
  private static SortedMap<Double, Double> scan(PeriodicCost cost) {
    WeibullLife law = cost.model().law();
    double first =
        Math.min(
            cost.horizon(),
            law.timeToHazard(0, Math.min(1, cost.costs().preventive() / cost.costs().repair())));
    SortedMap<Double, Double> curve = new TreeMap<>();
    double best = NEVER;
    for (double period = first; ; period *= RATIO) {
      double tried = dividing(cost, period);
      PeriodicCost.Rates rates = cost.rates(tried, SEARCH_PERIODS, SEARCH);
      double rate = rates.cost().value();
      curve.put(tried, rate);
      best = Math.min(best, rate);
      if (tried >= cost.horizon()
          || rate > HOPELESS * best
          || !cost.exact() && rates.failures().value() * tried > MOST_FAILURES) {
        break;
      }
    }
    for (double period = first / RATIO; ; period /= RATIO) {
      double tried = dividing(cost, period);
      PeriodicCost.Rates rates = cost.rates(tried, SEARCH_PERIODS, SEARCH);
      if (rates.actions().value() * cost.costs().preventive() >= HOPELESS * best) {
        return curve;
      }
      curve.put(tried, rates.cost().value());
      best = Math.min(best, rates.cost().value());
    }
  }

  private static double refine(PeriodicCost cost, SortedMap<Double, Double> curve) {
    double rough = Collections.min(curve.entrySet(), Map.Entry.comparingByValue()).getKey();
    if (Double.isInfinite(cost.horizon()) && rough == curve.lastKey()) {
      return rough;
    }
    DoubleUnaryOperator period = logRatio -> dividing(cost, rough * Math.exp(logRatio));
    double accuracy = cost.exact() ? 1e-9 : 1e-3;
    return period.applyAsDouble(
        new BrentOptimizer(accuracy, accuracy)
            .optimize(
                MaxEval.unlimited(),
                GoalType.MINIMIZE,
                new SearchInterval(-Math.log(RATIO), Math.log(RATIO), 0),
                new UnivariateObjectiveFunction(
                    logRatio ->
                        curve.computeIfAbsent(
                            period.applyAsDouble(logRatio), tried -> rate(cost, tried))))
            .getPoint());
  }

  private static double rate(PeriodicCost cost, double period) {
    return cost.rates(period, SEARCH_PERIODS, SEARCH).cost().value();
  }

  /** The nearest period that divides the horizon, if there is one. */
  private static double dividing(PeriodicCost cost, double period) {
    if (Double.isInfinite(cost.horizon())
        || cost.timing().trigger() != PreventiveTiming.Trigger.CALENDAR) {
      return period;
    }
    if (cost.horizon() / period > MOST_ACTIONS) {
      throw new Problem(
          "horizon",
          "The horizon would hold more than "
              + Digits.of(MOST_ACTIONS)
              + " preventive actions. Shorten it, or check its unit.");
    }
    return cost.horizon() / Math.max(1, Math.rint(cost.horizon() / period));
  }
}
