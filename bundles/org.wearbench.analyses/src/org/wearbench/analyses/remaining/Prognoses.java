package org.wearbench.analyses.remaining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.Digits;
import org.wearbench.core.Pace;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;

/** Works out the remaining life of every unit of a fleet. */
record Prognoses(Subject subject, Ensemble ensemble, Deadline deadline, Run run) {
  private static final int MOST_NAMED = 3;

  /** A prognosis, or why there is none. */
  private record Attempt(Optional<Prognosis> found, String fault) {}

  /**
   * One row for each unit, but for those whose readings the model refuses: they are named in the
   * result.
   */
  List<Prognosis> of(List<Case> cases, ResultBuilder result) {
    Pace pace = new Pace("Remaining lives", cases.size(), run);
    List<Attempt> attempts =
        run.parallel(
            cases.size(),
            i -> {
              pace.step();
              try {
                return new Attempt(Optional.of(of(cases.get(i))), "");
              } catch (Problem refused) {
                return new Attempt(
                    Optional.empty(), "For " + cases.get(i).label() + ": " + refused.text());
              }
            });
    List<String> faults =
        attempts.stream().map(Attempt::fault).filter(fault -> !fault.isEmpty()).toList();
    String named = faults.stream().limit(MOST_NAMED).collect(Collectors.joining(" "));
    if (faults.size() == cases.size()) {
      throw new Problem("dataset", named);
    }
    if (!faults.isEmpty()) {
      result
          .add(Quantity.of("unitsLeftOut", "Units without an answer", "", faults.size()))
          .warn(
              "There is no remaining life for "
                  + Subjects.count(faults.size(), "unit")
                  + ". "
                  + named);
    }
    return attempts.stream().flatMap(attempt -> attempt.found().stream()).toList();
  }

  private Prognosis of(Case unit) {
    Case.Outlook outlook = unit.outlook().apply(subject);
    if (outlook.failed()) {
      return new Prognosis(unit, outlook.estimate(), true, Figures.FAILED, outlook.remarks());
    }
    LifeLaw life =
        ensemble.models().equals(List.of(subject)) ? outlook.life() : ensemble.life(unit, run);
    if (life.logReliability(deadline.unseen(unit)) == Double.NEGATIVE_INFINITY) {
      throw new Problem(
          "under this model it cannot still be working at "
              + Digits.of(deadline.now())
              + ". Read it again, or check the present time.");
    }
    return new Prognosis(
        unit,
        outlook.estimate(),
        false,
        Figures.of(life.after(deadline.unseen(unit)), deadline.span(unit)),
        outlook.remarks());
  }
}
