package org.wearbench.policies.common;

import java.util.List;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;

/** What the policies that inspect at equal intervals share. */
public final class InspectionInterval {
  /** The decision variable. */
  public static final String INTERVAL = "interval";

  /**
   * The search stops at this share of its starting point: more frequent inspection is continuous
   * monitoring.
   */
  private static final double MOST_FREQUENT = 0.02;

  private InspectionInterval() {}

  public static Variable variable(Subject subject) {
    return variable(subject, 1);
  }

  /** The interval, whose search starts at a share of the usual shortest one. */
  public static Variable variable(Subject subject, double share) {
    Variable usual = Variable.duration(INTERVAL, subject, Domain.POSITIVE_OR_INFINITE);
    return new Variable(
        INTERVAL,
        Math.max(usual.step(), share * usual.low()),
        usual.high(),
        usual.spacing(),
        new Domain(MOST_FREQUENT * usual.low(), false, Double.POSITIVE_INFINITY, true),
        usual.step(),
        List.of(),
        usual.cliffs());
  }

  public static Parameter interval() {
    return Parameter.number(
            INTERVAL,
            "Inspection interval",
            "The time between inspections, counted from the last replacement.")
        .in(Domain.POSITIVE_OR_INFINITE)
        .unit("{time}")
        .findable();
  }

  /** Plans the inspection that follows those made so far. */
  public static void planNext(double interval, Plan plan) {
    plan.inspectAt((plan.inspections() + 1.0) * interval);
  }

  /** Says so when the readings change nothing, because none is taken or none is acted on. */
  public static void explain(Solution solution, ResultBuilder result) {
    if (solution.search().variables().isEmpty()) {
      return;
    }
    Subject subject = solution.task().subject();
    double interval = solution.decision().number(INTERVAL);
    Tally tally = solution.evaluation().tally();
    if (Double.isInfinite(interval)
        || subject.detection() == Detection.EVIDENT && tally.inspections() < PolicyWording.RARE) {
      result.finding("Inspecting does not pay: " + PolicyWording.instead(solution));
      return;
    }
    double passed =
        tally.inspections()
            - tally.preventives()
            - (subject.detection() == Detection.HIDDEN ? tally.correctives() : 0);
    if (passed < PolicyWording.RARE && tally.preventives() >= PolicyWording.RARE) {
      result.finding(
          "The search shows that inspecting does not pay: the unit is replaced at its first"
              + " inspection, almost whatever that shows. Replace it at an age of "
              + result.units().show(interval, "{time}")
              + " without inspecting, and save the inspection.");
    } else if (tally.preventives() < PolicyWording.RARE) {
      result.finding(
          subject.detection() == Detection.EVIDENT
              ? "Inspecting does not pay: hardly any inspection leads to a replacement, so run to"
                  + " failure."
              : "Preventive replacement does not pay: the visits serve only to deal with"
                  + " failures.");
    }
  }
}
