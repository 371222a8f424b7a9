package org.wearbench.engine.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Normal;
import org.wearbench.support.fit.FittedInput;
import org.wearbench.support.fit.LinkFunction;
import org.wearbench.support.policy.CompositePolicy;

/**
 * How far the cost of a fixed plan, and its ratio to a baseline's, may be from their estimates
 * because the parameters are estimated. Each fit is moved to both ends of each axis of its
 * covariance ellipse, on the scale on which its parameters are free. The changes of the logarithm
 * of the cost are joined in quadrature on each side (Zou and Donner 2008).
 *
 * @param cost factors on the plan's cost
 * @param ratio factors on its ratio to the baseline's cost
 */
record CostInterval(Factors cost, Optional<Factors> ratio) {
  static final double LEVEL = 0.9;

  /** Each parameter takes four more costings. */
  private static final int MOST_PARAMETERS = 12;

  /** What to multiply an estimate by, for the ends of its interval. */
  record Factors(double lower, double upper) {}

  /** Empty if some fit has no covariance, or the plan has no cost at one of the ends. */
  static Optional<CostInterval> of(
      RoundedPlan plan,
      Optional<Baseline> baseline,
      String policy,
      String subject,
      StudyView study,
      Run run) {
    List<FittedInput> fits = FittedInput.of(study, policy);
    if (fits.isEmpty()
        || fits.stream().anyMatch(fit -> fit.uncertainty().covariance().isEmpty())
        || fits.stream()
                .mapToInt(fit -> fit.uncertainty().covariance().orElseThrow().entries().size())
                .sum()
            > MOST_PARAMETERS) {
      return Optional.empty();
    }
    List<StudyView> versions = new ArrayList<>(List.of(study));
    fits.forEach(fit -> ends(fit).forEach(values -> versions.add(fit.in(study, values))));
    double[] costs = logCosts(plan.solution(), plan.settings(), versions, subject, run);
    Optional<double[]> ratios =
        baseline
            .map(
                other ->
                    logCosts(other.solution(), other.solution().decision(), versions, subject, run))
            .map(
                others ->
                    IntStream.range(0, costs.length)
                        .mapToDouble(i -> costs[i] - others[i])
                        .toArray());
    return joined(costs)
        .map(factors -> new CostInterval(factors, ratios.flatMap(CostInterval::joined)));
  }

  private static double[] logCosts(
      Solution solution, Values settings, List<StudyView> versions, String subject, Run run) {
    Evaluator.Effort effort =
        solution.evaluation().costRate().simulated() && CompositePolicy.of(solution).isEmpty()
            ? Evaluator.Effort.SCREEN
            : Evaluator.Effort.REFINE;
    return run
        .parallel(
            versions.size(),
            i ->
                CompositePolicy.of(solution)
                    .map(plant -> plant.in(versions.get(i), solution, run))
                    .orElseGet(
                        () ->
                            solution.on(
                                versions.get(i).model(subject, Subject.class),
                                solution.task().costs(),
                                run))
                    .evaluate(settings, effort, run)
                    .costRate()
                    .value())
        .stream()
        .mapToDouble(Math::log)
        .toArray();
  }

  /** The first logarithm is at the estimates, and each further pair at the ends of one axis. */
  private static Optional<Factors> joined(double[] logs) {
    double below = 0;
    double above = 0;
    for (int i = 1; i < logs.length; i += 2) {
      below = Math.hypot(below, Math.min(0, Math.min(logs[i], logs[i + 1]) - logs[0]));
      above = Math.hypot(above, Math.max(0, Math.max(logs[i], logs[i + 1]) - logs[0]));
    }
    return Double.isFinite(below + above) && below + above > 0
        ? Optional.of(new Factors(Math.exp(-below), Math.exp(above)))
        : Optional.empty();
  }

  /** The axes are the columns of the Cholesky factor, which do not depend on units. */
  private static List<Values> ends(FittedInput input) {
    Uncertainty.Covariance covariance = input.uncertainty().covariance().orElseThrow();
    List<String> entries = covariance.entries();
    Values estimates = input.fit().values();
    List<LinkFunction> links =
        entries.stream()
            .map(
                entry ->
                    LinkFunction.of(
                        input.fit().kind().declaration().parameter(entry).orElseThrow().domain()))
            .toList();
    double[][] rest =
        Arrays.stream(covariance.matrix()).map(double[]::clone).toArray(double[][]::new);
    double reach = Normal.quantile((1 + LEVEL) / 2);
    List<Values> ends = new ArrayList<>();
    for (int axis = 0; axis < entries.size(); axis++) {
      double pivot = Math.sqrt(rest[axis][axis]);
      if (pivot > 0) {
        double[] column = Arrays.stream(rest[axis]).map(each -> each / pivot).toArray();
        Values up = estimates;
        Values down = estimates;
        for (int i = axis; i < entries.size(); i++) {
          LinkFunction link = links.get(i);
          double value = estimates.number(entries.get(i));
          double step = reach * column[i] / link.slope(value);
          if (Double.isFinite(step)) {
            up = up.with(entries.get(i), link.shrink(link.stretch(value) + step));
            down = down.with(entries.get(i), link.shrink(link.stretch(value) - step));
          }
          for (int j = axis; j < entries.size(); j++) {
            rest[i][j] -= column[i] * column[j];
          }
        }
        ends.addAll(List.of(up, down));
      }
    }
    return ends;
  }
}
