package org.wearbench.lifetimes.testing;

import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.Grids;

/** How many units to test, or for how long, to show a reliability. */
public final class Demonstration implements AnalysisKind {
  private static final Parameter UNITS =
      Parameter.integer(
              "units", "Units", "How many units are tested. Left out, the least number is found.")
          .in(Domain.closed(1, 1e9))
          .findable();
  private static final Parameter DURATION =
      Parameter.number(
              "duration",
              "Duration",
              "How long each unit is tested. Left out, the shortest is found.")
          .positive()
          .unit("{time}")
          .findable();

  /** The table of other plans allows up to so many more failures. */
  private static final int MORE_FAILURES = 4;

  private static final int CURVE_POINTS = 61;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Demonstration test",
        "The least number of units, or the shortest test, whose passing shows a reliability at an age with some confidence. Give the duration to find the units, or the units to find the duration. Lives are Weibull, of a known shape. It needs no subject and no data.",
        Parameter.number(
                "reliability", "Reliability to show", "The share of units that must reach the age.")
            .in(Domain.open(0, 1)),
        Parameter.number("age", "Age", "The age at which that reliability is claimed.")
            .positive()
            .unit("{time}"),
        Parameter.number(
                "confidence",
                "Confidence",
                "The chance that a product of just that reliability fails the test.")
            .in(Domain.open(0, 1))
            .byDefault("0.9"),
        DURATION,
        UNITS,
        Parameter.number(
                "shape",
                "Weibull shape",
                "From experience. It is needed unless the duration is the age.")
            .positive()
            .optional(),
        Parameter.integer(
                "failures", "Failures allowed", "The test is passed with at most so many.")
            .in(Domain.closed(0, 1e6))
            .byDefault("0"));
  }

  @Override
  public void validate(AnalysisTask task) {
    Values values = task.values();
    if (!values.has("units") && !values.has("duration")) {
      throw new Problem(
          "duration", "Give the duration to find the units, or the units to find the duration.");
    }
    if (!values.has("shape")
        && values.optionalNumber("duration").orElse(0) != values.number("age")) {
      throw new Problem(
          "shape",
          "A test whose duration is not the age needs the Weibull shape. Give it, from experience.");
    }
    if (values.has("units") && values.number("units") <= values.number("failures")) {
      throw new Problem(
          "units",
          "With no more units than failures allowed, the test cannot be failed. Give more units.");
    }
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Values values = task.values();
    double reliability = values.number("reliability");
    int failures = values.integer("failures");
    boolean given = values.has("units") && values.has("duration");
    DemonstrationPlan plan =
        given
            ? new DemonstrationPlan(values.number("units"), lives(values), failures)
            : plan(values, failures);
    double duration = duration(plan, values);
    double shown = 1 - plan.passing(reliability);
    result
        .add(Quantity.of(UNITS, "units", plan.units()))
        .add(Quantity.of(DURATION, "duration", duration))
        .add(Quantity.of("testTime", "Total time on test", "{time}", plan.units() * duration))
        .add(Quantity.of("confidenceShown", "Confidence that passing gives", "", shown))
        .add(chanceOfPassing(plan, reliability))
        .finding(
            "Test "
                + Digits.of(plan.units())
                + (plan.units() == 1 ? " unit for " : " units for ")
                + result.units().show(duration, "{time}")
                + ". If "
                + (failures == 0 ? "none fails" : "at most " + failures + " fail")
                + ", that shows a reliability of "
                + Digits.of(reliability, 9)
                + " at "
                + result.units().show(values.number("age"), "{time}")
                + " with a confidence of "
                + Digits.of(100 * shown)
                + " %.");
    if (!given) {
      result.add(otherPlans(values));
    } else if (plan(values.without("units"), failures).units() > plan.units()) {
      result.warn(
          "That is less confidence than was asked for. Leave out the units or the duration, to have it found.");
    }
    if (duration != values.number("age")) {
      result.info(
          "The plan rests on the shape: if the true one is "
              + (duration < values.number("age") ? "larger" : "smaller")
              + ", the test shows less than it claims.");
    }
  }

  private static double lives(Values values) {
    return Math.pow(
        values.number("duration") / values.number("age"), values.optionalNumber("shape").orElse(1));
  }

  private static DemonstrationPlan plan(Values values, int failures) {
    double reliability = values.number("reliability");
    double confidence = values.number("confidence");
    return values.has("units")
        ? DemonstrationPlan.shortest(reliability, confidence, values.number("units"), failures)
        : DemonstrationPlan.fewestUnits(reliability, confidence, lives(values), failures);
  }

  private static double duration(DemonstrationPlan plan, Values values) {
    return values
        .optionalNumber("duration")
        .orElseGet(() -> values.number("age") * Math.pow(plan.lives(), 1 / values.number("shape")));
  }

  private static Table otherPlans(Values values) {
    Table.Builder table =
        Table.builder("plans", "Plans that show the same")
            .column("failures", "Failures allowed", "")
            .column("units", "Units", "")
            .column("duration", "Duration", "{time}")
            .column("passing", "Chance of passing with a quarter of the hazard", "");
    int asked = values.integer("failures");
    double units = values.optionalNumber("units").orElse(Double.POSITIVE_INFINITY);
    for (int failures = Math.max(0, asked - MORE_FAILURES);
        failures <= asked + MORE_FAILURES && failures < units;
        failures++) {
      DemonstrationPlan plan = plan(values, failures);
      table.row(
          failures,
          plan.units(),
          duration(plan, values),
          plan.passing(Math.pow(values.number("reliability"), 0.25)));
    }
    return table.build();
  }

  private static Chart chanceOfPassing(DemonstrationPlan plan, double claimed) {
    double[] truths = Grids.linear(Math.pow(claimed, 1.25), 1, CURVE_POINTS);
    return Chart.of(
        "passing",
        "Chance of passing the test",
        Axis.of("True reliability at the age", ""),
        Axis.of("Chance of passing", ""),
        Layer.line("Chance of passing", truths, Grids.map(truths, plan::passing)),
        Layer.marker("Reliability to show", claimed, plan.passing(claimed)));
  }
}
