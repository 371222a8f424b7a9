package org.wearbench.optimisers;

import java.nio.DoubleBuffer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wearbench.core.Run;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.SearchTask;

/**
 * The cost as a function of the variables, at one effort. No point is costed twice, and points
 * asked for together share work.
 */
final class CostSurface {
  private final SearchTask task;
  private final Evaluator evaluator;
  private final Evaluator.Effort effort;
  private final Run run;
  private final Map<DoubleBuffer, CostedPoint> trials = new LinkedHashMap<>();

  CostSurface(SearchTask task, Evaluator evaluator, Evaluator.Effort effort, Run run) {
    this.task = task;
    this.evaluator = evaluator;
    this.effort = effort;
    this.run = run;
  }

  CostedPoint at(double[] point) {
    return at(List.of(point)).get(0);
  }

  List<CostedPoint> at(List<double[]> points) {
    run.checkCancelled();
    List<DoubleBuffer> fresh =
        points.stream()
            .map(DoubleBuffer::wrap)
            .distinct()
            .filter(key -> !trials.containsKey(key))
            .toList();
    if (!fresh.isEmpty()) {
      List<Evaluation> costs =
          evaluator.evaluateAll(
              fresh.stream().map(key -> task.decision(key.array())).toList(), effort, run);
      for (int i = 0; i < fresh.size(); i++) {
        Evaluation cost = costs.get(i);
        if (Double.isNaN(cost.costRate().value())) {
          throw new ArithmeticException(
              "the cost rate at "
                  + task.decision(fresh.get(i).array())
                  + " came out as not a number");
        }
        trials.put(
            fresh.get(i),
            new CostedPoint(fresh.get(i).array(), cost, task.criterion().excess(cost)));
      }
    }
    return points.stream()
        .map(point -> Objects.requireNonNull(trials.get(DoubleBuffer.wrap(point))))
        .toList();
  }

  Collection<CostedPoint> trials() {
    return trials.values();
  }
}
