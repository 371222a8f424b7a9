package org.wearbench.engine.check;

import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.ExposureData;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.Maximum;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.study.DataCheck;

/**
 * The check of a fitted component: whether its model agrees with what was seen, and how far its
 * life reaches beyond that.
 */
public final class ComponentCheck {
  /** The name of the greatest age observed. */
  static final String OLDEST = "oldestAge";

  /** The name of that age at the conditions in use, where those of the tests were others. */
  static final String EQUIVALENT = "equivalentAge";

  /** A life of more than so many times the greatest age observed earns a warning. */
  private static final double FAR = 3;

  private ComponentCheck() {}

  /** Adds the check to the result of a component, which already holds its life. */
  public static void describe(Fit fit, Subject component, Run run, ResultBuilder result) {
    if (fit.data().isEmpty() || fit.settings().unknowns().isEmpty()) {
      return;
    }
    String reason = "Its model gives nothing to compare with them.";
    try {
      Optional<CheckOutcome> outcome =
          compare(fit, component, fit.data().orElseThrow(), run, result.units());
      if (outcome.isPresent()) {
        describe(outcome.get(), result);
        return;
      }
    } catch (Problem undefined) {
      reason = undefined.text();
    }
    result.add(
        Message.info("It was not checked against the data. " + reason).withKey(DataCheck.KEY));
  }

  /** The process is compared without the component's parts, of which its data know nothing. */
  private static Optional<CheckOutcome> compare(
      Fit fit, Subject component, Dataset data, Run run, Units units) {
    if (data instanceof DegradationData readings && fit.model().as(Degradation.class).isPresent()) {
      double threshold = component.wear().map(Wear::threshold).orElse(Double.POSITIVE_INFINITY);
      return fit.wear(run).flatMap(wear -> CrossingCheck.of(wear, threshold, readings, run, units));
    }
    if (data instanceof EventData log) {
      return RepairLogCheck.of(fit, log, run, units);
    }
    if (data instanceof ExposureData totals) {
      return fit.model().as(LifeLaw.class).flatMap(law -> ExposureCheck.of(totals, law, units));
    }
    if (data instanceof LifetimeData lives) {
      LifeLaw law = fit.model().as(LifeLaw.class).orElseGet(component::life);
      return Optional.of(LifetimeCheck.of(fit, lives, law, run, units));
    }
    return fit.estimate()
        .as(Maximum.class)
        .flatMap(
            maximum ->
                LifetimeCheck.ofResiduals(maximum.likelihood().residuals(fit.values()), run));
  }

  private static void describe(CheckOutcome outcome, ResultBuilder result) {
    result
        .add(outcome.table())
        .add(outcome.chart())
        .add(
            outcome
                .conflict()
                .map(
                    conflict ->
                        Message.warning(
                                "The model does not fit what was seen: "
                                    + conflict
                                    + ". "
                                    + outcome.remedy())
                            .withKey(DataCheck.KEY))
                .orElseGet(
                    () ->
                        Message.info("The model agrees with " + outcome.compared() + ".")
                            .withKey(DataCheck.KEY)));
    if (outcome.oldest() > 0) {
      describeReach(outcome, result);
    }
  }

  /** The median stands in for a mean that a few endless lives make infinite. */
  private static void describeReach(CheckOutcome outcome, ResultBuilder result) {
    Result life = result.build();
    Optional<Quantity> mean =
        life.value("meanLife").filter(value -> Double.isFinite(value.value()));
    double typical = mean.or(() -> life.value("medianLife")).map(Quantity::value).orElse(0.0);
    double reach = typical / outcome.oldest();
    String oldest =
        "the greatest age in the data, " + result.units().show(outcome.oldest(), "{time}");
    String subject =
        "The "
            + (mean.isPresent() ? "mean" : "median")
            + " life, "
            + result.units().show(typical, "{time}")
            + ", ";
    String text;
    if (Double.isInfinite(typical)) {
      text =
          "The model has most units never fail, which is a claim about all ages beyond "
              + oldest
              + ".";
    } else if (reach > FAR) {
      text = subject + "is " + Digits.of(reach, 2) + " times " + oldest + ".";
    } else {
      text =
          subject
              + (reach > 1 ? "is " + Digits.percent(reach - 1) + " above " : "does not exceed ")
              + oldest
              + ".";
    }
    result.add(Quantity.of(OLDEST, "Greatest age in the data", "{time}", outcome.oldest()));
    if (outcome.equivalent() != outcome.oldest()) {
      result.add(
          Quantity.of(
              EQUIVALENT, "The same, at the conditions in use", "{time}", outcome.equivalent()));
      text +=
          " At the conditions in use the tests are worth "
              + result.units().show(outcome.equivalent(), "{time}")
              + ", if the same mechanism is at work.";
    }
    result.add(
        Message.info((text + " " + outcome.remark()).strip()).withKey(DataCheck.KEY + "-reach"));
    if (reach > FAR) {
      result.add(
          Message.warning(
                  "Its life"
                      + (Double.isInfinite(typical)
                          ? ""
                          : ", " + result.units().show(typical, "{time}") + ",")
                      + " lies far beyond "
                      + oldest
                      + ". That is an extrapolation, which rests on the form of the model alone.")
              .withKey("extrapolation"));
    }
  }
}
