package org.wearbench.engine.policy;

import java.math.BigDecimal;
import java.math.MathContext;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.policy.Constraint;
import org.wearbench.core.policy.Criterion;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.internal.SampleSummary;

/** The numbers of a policy's result, and what they say about its criterion and its bounds. */
public final class PolicyFigures {
  public static final String RATE = "{money}/{time}";
  private static final int[] PERCENTILES = {5, 50, 95};
  private static final int CURVE_POINTS = 100;

  private PolicyFigures() {}

  static void describe(Solution solution, Run run, ResultBuilder result) {
    Evaluation evaluation = solution.evaluation();
    Criterion criterion = solution.task().costs().criterion();
    if (evaluation.hasRate()) {
      evaluation
          .total()
          .ifPresent(
              total ->
                  result.add(
                      Quantity.of("totalCost", totalLabel(criterion), "{money}", total.cost())));
      result.add(
          Quantity.of(
              "costRate",
              criterion.longRun() ? "Cost rate" : "Steady cost rate of equal worth",
              RATE,
              evaluation.costRate()));
    }
    result.add(Quantity.of("cycleLength", "Mean cycle", "{time}", evaluation.cycleLength()));
    evaluation.messages().forEach(result::add);
    if (!evaluation.hasRate()) {
      return;
    }
    result
        .add(
            Quantity.of(
                "preventiveShare",
                "Preventive share of replacements",
                "",
                evaluation.preventiveShare()))
        .add(Quantity.of("inspections", "Inspections per cycle", "", evaluation.inspections()))
        .add(Quantity.of("availability", "Availability", "", evaluation.availability()))
        .add(CostCategory.table(solution, run));
    if (!criterion.constraints().isEmpty() || !criterion.longRun()) {
      result.add(
          Quantity.of(
              "failureChance", "Chance of failure per cycle", "", evaluation.failureChance()));
    }
    evaluation
        .total()
        .filter(total -> total.sample().length > 1)
        .ifPresent(total -> spread(total.sample(), result));
    criterion.constraints().forEach(constraint -> constraint(constraint, solution, result));
  }

  /** A share in percent, to the digits that a table should show. */
  public static double percent(double share) {
    return rounded(100 * share, 3);
  }

  public static double rounded(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
  }

  static String totalLabel(Criterion criterion) {
    return criterion.discountRate() == 0
        ? "Total cost over the horizon"
        : Double.isFinite(criterion.horizon())
            ? "Discounted cost over the horizon"
            : "Discounted cost";
  }

  /** Says when a best value lies on a bound that the user set. */
  static void bounds(Solution solution, ResultBuilder result) {
    for (Variable variable : solution.search().variables()) {
      Unknown bounds = solution.task().settings().unknown(variable.name()).orElseThrow();
      double value = solution.decision().number(variable.name());
      boolean atMin = Double.isFinite(bounds.min()) && value == variable.nearest(bounds.min());
      boolean atMax = Double.isFinite(bounds.max()) && value == variable.nearest(bounds.max());
      if (atMin || atMax) {
        result.info(
            "The best "
                + variable.name()
                + " lies on the edge of the search, at the "
                + (atMin ? "min" : "max")
                + " of "
                + result
                    .units()
                    .show(atMin ? bounds.min() : bounds.max(), bounds.parameter().unit())
                + " that the study sets. A value beyond it may be cheaper.");
      }
    }
  }

  private static void constraint(Constraint constraint, Solution solution, ResultBuilder result) {
    String asked =
        "The "
            + constraint.label()
            + " must be "
            + (constraint.least() ? "at least " : "at most ")
            + Digits.of(constraint.limit(), 10);
    Evaluation evaluation = solution.evaluation();
    Approximation share = constraint.measure().apply(evaluation);
    String reached = share(share.value());
    String bound =
        (constraint.least() ? " a lower" : " an upper")
            + " 95 % confidence bound of "
            + share(constraint.bound(evaluation));
    if (constraint.met(evaluation)) {
      String onLimit =
          constraint.excess(evaluation) > 0 ? ", which is on the limit to within its error" : "";
      result.info(
          asked + ": it is " + reached + (share.simulated() ? ", with" + bound : onLimit) + ".");
    } else if (constraint.broken(evaluation)) {
      result.warn(
          asked
              + (solution.search().variables().isEmpty()
                  ? ", but this policy gives " + reached + "."
                  : ", but the constraints cannot be met"
                      + (share.simulated()
                          ? ", as far as a simulation of this length can tell"
                          : "")
                      + ": the settings shown come nearest, with "
                      + reached
                      + ".")
              + " The policy has no rank. Relax the constraint, or use another policy.");
    } else {
      result.warn(
          asked
              + ", but the simulation cannot tell whether it is: it gives "
              + reached
              + ", with"
              + bound
              + ". The policy has no rank. Raise the simulator's maxEvents, or ask for a finer"
              + " precision.");
    }
  }

  /** A share near 1 needs a digit for each of its nines. */
  private static String share(double value) {
    return Digits.of(value, 3 + (value < 1 ? (int) -Math.log10(1 - value) : 0));
  }

  private static void spread(double[] totals, ResultBuilder result) {
    SampleSummary sample = new SampleSummary(totals);
    result.add(
        Quantity.of(
            "totalCostSd",
            "Standard deviation of the total",
            "{money}",
            sample.standardDeviation()));
    for (int percent : PERCENTILES) {
      result.add(
          Quantity.of(
              "totalCost" + percent,
              "Total not exceeded in " + percent + " % of histories",
              "{money}",
              sample.quantile(percent / 100.0)));
    }
    double[] chances = Grids.linear(0.5 / CURVE_POINTS, 1 - 0.5 / CURVE_POINTS, CURVE_POINTS);
    result
        .add(
            Chart.of(
                "totalCost",
                "Spread of the total cost",
                Axis.of("Total cost", "{money}"),
                Axis.of("Chance of costing no more", ""),
                new Layer.Series(
                    "Simulated histories",
                    Layer.Style.STEP,
                    Grids.map(chances, chance -> sample.quantile(chance).value()),
                    chances)))
        .info("The figures per cycle count the last cycle as far as the horizon.");
  }
}
