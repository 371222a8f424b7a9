package org.wearbench.policies.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Solution;
import org.wearbench.engine.Catalogues;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.DecisionStudies;
import org.wearbench.testsupport.Studies;

/** Periodic inspection of a gamma process, from nearly steady to very erratic, at random prices. */
record RandomProblem(String elements) {
  static RandomProblem of(int seed) {
    RandomStream random = new RandomStream(seed);
    DoubleBinaryOperator between = (low, high) -> low * Math.pow(high / low, random.uniform());
    double steadiness = between.applyAsDouble(2, 1000);
    return new RandomProblem(
        DecisionStudies.process("gamma", "shape", steadiness, "rate", steadiness)
            + "<component id=\"unit\" process=\"wear\" threshold=\"1\" failure=\""
            + List.of("evident", "deferred", "hidden").get(seed % 3)
            + "\"/>"
            + DecisionStudies.costs(
                "inspection",
                between.applyAsDouble(0.002, 0.3),
                "preventive",
                1,
                "corrective",
                between.applyAsDouble(1.2, 30),
                "downtime",
                between.applyAsDouble(3, 100)));
  }

  /**
   * The share by which the optimum found is dearer than the best point of a grid; 0 if it is not.
   */
  double excessOverGrid(int intervals, int limits) {
    Solution best = solve("");
    Evaluator evaluator = best.search().evaluator();
    List<Values> grid =
        Arrays.stream(Grids.logarithmic(0.02, 3, intervals))
            .boxed()
            .flatMap(
                interval ->
                    Arrays.stream(Grids.linear(0, 1, limits))
                        .mapToObj(
                            limit ->
                                best.decision().with("interval", interval).with("limit", limit)))
            .toList();
    List<Evaluation> rough = evaluator.evaluateAll(grid, Evaluator.Effort.SCREEN, run());
    int cheapest =
        IntStream.range(0, grid.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> rough.get(i).costRate().value()))
            .orElseThrow();
    return Math.max(
        0,
        best.evaluation().costRate().value()
                / evaluator
                    .evaluate(grid.get(cheapest), Evaluator.Effort.REPORT, run())
                    .costRate()
                    .value()
            - 1);
  }

  /** The share by which the settings that simulation chooses are truly dearer than the best. */
  double lossUnderNoise() {
    Solution best = solve("");
    Values chosen = solve(DecisionStudies.simulated()).decision();
    return best.search()
                .evaluator()
                .evaluate(chosen, Evaluator.Effort.REPORT, run())
                .costRate()
                .value()
            / best.evaluation().costRate().value()
        - 1;
  }

  private Solution solve(String simulator) {
    return Studies.view(elements + DecisionStudies.policy("p", "periodic-inspection", simulator))
        .model("p", Solution.class);
  }

  private static Run run() {
    return new Run(1, 2, Catalogues.installed(), Monitor.SILENT);
  }
}
