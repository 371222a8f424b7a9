package org.wearbench.engine.policy;

import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.History;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.engine.ElementContext;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.policy.SimulationDoubts;

/** Checks the cost of a policy against a second simulator, and against fresh histories. */
final class CostCrossCheck {
  /** Two right answers are further apart than this many standard errors 6 times in 100,000. */
  private static final double AGREEMENT = 4;

  private static final double ROUNDING = 1e-9;

  private record Method(String name, Evaluator evaluator) {}

  private final Solution solution;
  private final String first;
  private final Run run;
  private final Optional<Method> second;

  CostCrossCheck(Solution solution, String first, ElementContext context) {
    this.solution = solution;
    this.first = first;
    run = context.run();
    second =
        context
            .alternative(ExtensionPoint.SIMULATORS, solution.task(), first)
            .map(
                chosen ->
                    new Method(
                        chosen.installed().name(),
                        chosen.kind().open(solution.task(), chosen.options(), context.run())));
  }

  void bySecondMethod(ResultBuilder result) {
    if (second.isEmpty() || Double.isInfinite(solution.evaluation().cycleLength().value())) {
      return;
    }
    String name = second.get().name();
    Evaluation check;
    try {
      check = second.get().evaluator().check(solution.decision(), run);
    } catch (Problem problem) {
      result.info("The cost could not be confirmed by " + name + ". " + problem.text());
      return;
    }
    if (!check.hasRate()) {
      result.warn(
          "The cost is not confirmed: "
              + name
              + " finds that the mean cycle is infinite, and so that there is no long-run rate.");
      return;
    }
    Approximation rate = check.costRate();
    Optional<String> excuse = excuse(check);
    if (excuse.isPresent()) {
      result.info("The cost could not be confirmed by " + name + ", which " + excuse.get() + ".");
      return;
    }
    result.add(
        Quantity.of(PolicyHandler.CONFIRMATION, "Cost rate by " + name, PolicyFigures.RATE, rate));
    String says =
        name
            + (rate.simulated() ? ", on fresh histories, gives " : " gives ")
            + show(rate, result.units());
    if (agree(rate)) {
      result.info("The two methods agree: " + says + ".");
    } else {
      result.warn(
          "The two methods disagree: "
              + says
              + ", but "
              + first
              + " gives "
              + show(solution.evaluation().costRate(), result.units())
              + ". Do not rely on this cost.");
    }
  }

  /** Why a check that differs is no evidence against the cost; empty if it agrees, or is sound. */
  private Optional<String> excuse(Evaluation check) {
    if (agree(check.costRate())) {
      return Optional.empty();
    }
    if (SimulationDoubts.has(check, SimulationDoubts.CUT_OFF)) {
      return Optional.of("had to cut off cycles that hold too many visits");
    }
    boolean tooLow = check.costRate().value() < solution.evaluation().costRate().value();
    return tooLow && SimulationDoubts.has(check, SimulationDoubts.FEW_FAILURES)
        ? Optional.of("saw too few failures")
        : Optional.empty();
  }

  /** The least of many noisy costs is too low on average, so the winner is costed again. */
  void ofSearch(Evaluation searched, ResultBuilder result) {
    Approximation rate = searched.costRate();
    if (rate.simulated() && searched.hasRate()) {
      String says =
          "The best settings were costed again on fresh histories. The result "
              + (agree(rate) ? "agrees" : "disagrees")
              + " with that of the search, "
              + show(rate, result.units())
              + ".";
      result.add(
          agree(rate) ? Message.info(says) : Message.warning(says + " Ask for a finer precision."));
    }
    if (SimulationDoubts.has(searched, SimulationDoubts.FEW_FAILURES)) {
      result.warn(
          "The search saw only a handful of failures near these settings, so more cautious ones may"
              + " be cheaper. Ask for a finer precision, and raise the simulator's maxEvents.");
    }
  }

  Optional<History> history() {
    return solution
        .search()
        .evaluator()
        .history(solution.decision(), run)
        .or(() -> second.flatMap(method -> method.evaluator().history(solution.decision(), run)));
  }

  private boolean agree(Approximation other) {
    Approximation rate = solution.evaluation().costRate();
    return Math.abs(rate.value() - other.value())
        <= rate.margin(other, AGREEMENT) + ROUNDING * rate.value();
  }

  private static String show(Approximation rate, Units units) {
    return units.show(rate.value(), PolicyFigures.RATE)
        + (rate.simulated() ? " with a standard error of " + Digits.of(rate.error(), 2) : "");
  }
}
