package org.wearbench.plants.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wearbench.core.Run;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.SearchTask;
import org.wearbench.numerics.Approximation;

/**
 * The merit of plans at one effort: the logarithm of the cost, with an augmented Lagrangian for the
 * constraints (Rockafellar 1973). Lower is better. No plan is costed twice.
 */
final class PlanMerits {
  private static final double FIRST_STIFFNESS = 2;
  private static final double MOST_STIFFNESS = 64;

  private final SearchTask task;
  private final Run run;
  private final Map<List<Double>, Evaluation> costed = new LinkedHashMap<>();
  private Evaluator evaluator;
  private Evaluator.Effort effort = Evaluator.Effort.SCREEN;
  private double multiplier;
  private double stiffness = FIRST_STIFFNESS;

  PlanMerits(SearchTask task, Run run) {
    this.task = task;
    this.run = run;
    evaluator = task.evaluator();
  }

  Evaluator evaluator() {
    return evaluator;
  }

  /** Forgets the costs so far, which do not compare with those to come. */
  void use(Evaluator other, Evaluator.Effort otherEffort) {
    evaluator = other;
    effort = otherEffort;
    costed.clear();
  }

  Evaluation evaluation(double[] point) {
    cost(List.of(point));
    return Objects.requireNonNull(costed.get(key(point)));
  }

  /** Costs some plans together, so that they share the threads. */
  void cost(List<double[]> points) {
    run.checkCancelled();
    List<List<Double>> fresh =
        points.stream()
            .map(PlanMerits::key)
            .distinct()
            .filter(key -> !costed.containsKey(key))
            .toList();
    List<Evaluation> found =
        fresh.isEmpty()
            ? List.of()
            : evaluator.evaluateAll(
                fresh.stream().map(key -> task.decision(point(key))).toList(), effort, run);
    for (int i = 0; i < fresh.size(); i++) {
      costed.put(fresh.get(i), found.get(i));
    }
  }

  double of(double[] point) {
    Evaluation evaluation = evaluation(point);
    if (!evaluation.hasRate()) {
      return Double.POSITIVE_INFINITY;
    }
    double breach = Math.max(0, excess(point) + multiplier / stiffness);
    return Math.log(Math.max(Double.MIN_NORMAL, evaluation.costRate().value()))
        + stiffness / 2 * breach * breach;
  }

  /** The first of the best among some plans. */
  double[] best(List<double[]> points) {
    cost(points);
    return points.stream().reduce((one, other) -> of(other) < of(one) ? other : one).orElseThrow();
  }

  /** The relative standard error of a cost; 0 if it is not simulated. */
  double noise(double[] point) {
    Approximation rate = evaluation(point).costRate();
    return rate.simulated() && rate.value() > 0 ? rate.error() / rate.value() : 0;
  }

  /** Above 0 if a plan breaks a constraint. */
  double excess(double[] point) {
    return task.criterion().excess(evaluation(point));
  }

  /** Prices the constraints anew, from how a plan stands to them. */
  void reprice(double[] point) {
    if (!task.criterion().constraints().isEmpty() && evaluation(point).hasRate()) {
      multiplier = Math.max(0, multiplier + stiffness * Math.max(-1, Math.min(1, excess(point))));
      stiffness =
          Math.min(MOST_STIFFNESS, excess(point) > noise(point) ? 2 * stiffness : stiffness);
    }
  }

  /** The cheapest plan so far that meets the constraints, or else the one that comes nearest. */
  double[] bestAdmitted() {
    return costed.keySet().stream()
        .map(PlanMerits::point)
        .min(
            Comparator.<double[], Boolean>comparing(point -> !evaluation(point).hasRate())
                .thenComparingDouble(point -> Math.max(0, excess(point)))
                .thenComparingDouble(point -> evaluation(point).costRate().value()))
        .orElseThrow();
  }

  private static List<Double> key(double[] point) {
    return Arrays.stream(point).boxed().toList();
  }

  private static double[] point(List<Double> key) {
    return key.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
