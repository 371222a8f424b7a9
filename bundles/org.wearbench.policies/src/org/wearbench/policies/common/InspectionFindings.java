package org.wearbench.policies.common;

import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;

/** Says in words when the best settings leave the inspections with nothing to do. */
public final class InspectionFindings {
  /** Fewer events than this in a cycle are hardly any. */
  static final double RARE = 0.001;

  private InspectionFindings() {}

  /** For a rule that replaces only at an inspection. */
  public static void explain(Solution solution, ResultBuilder result) {
    Tally tally = solution.evaluation().tally();
    double passed =
        tally.inspections()
            - tally.preventives()
            - (solution.task().subject().detection() == Detection.HIDDEN ? tally.correctives() : 0);
    if (searched(solution) && passed < RARE && tally.preventives() >= RARE) {
      result.finding(
          "Inspecting does not pay: the unit is replaced at its first inspection, almost whatever"
              + " that shows. Replace it by age, and save the inspection.");
    }
    neverPreventive(solution, result);
  }

  public static void neverPreventive(Solution solution, ResultBuilder result) {
    if (searched(solution) && solution.evaluation().tally().preventives() < RARE) {
      result.finding(
          solution.task().subject().detection() == Detection.EVIDENT
              ? "Inspecting does not pay: hardly any unit is replaced before it fails, so run to"
                  + " failure."
              : "Preventive replacement does not pay: the visits serve only to deal with"
                  + " failures.");
    }
  }

  private static boolean searched(Solution solution) {
    return !solution.search().variables().isEmpty() && solution.evaluation().hasRate();
  }
}
