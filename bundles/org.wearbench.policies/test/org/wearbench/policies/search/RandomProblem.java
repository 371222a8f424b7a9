package org.wearbench.policies.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Solution;
import org.wearbench.engine.Catalogues;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.DecisionStudies;
import org.wearbench.testsupport.Studies;

/**
 * Periodic inspection at random prices, of wear that goes from very erratic to so regular that the
 * life varies by 0.3 %. The mean life is about 1.
 */
record RandomProblem(String elements) {
  static RandomProblem of(int seed) {
    RandomStream random = new RandomStream(seed);
    DoubleBinaryOperator between = (low, high) -> low * Math.pow(high / low, random.uniform());
    return new RandomProblem(
        process(seed / 3 % 8, between)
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

  private static String process(int family, DoubleBinaryOperator between) {
    if (family < 4) {
      double steadiness =
          family < 2 ? between.applyAsDouble(2, 300) : between.applyAsDouble(300, 5000);
      return DecisionStudies.process("gamma", "shape", steadiness, "rate", steadiness);
    }
    if (family < 7) {
      return DecisionStudies.process(
          "wiener", "drift", 1, "sigma", between.applyAsDouble(0.003, 0.019));
    }
    double steadiness = between.applyAsDouble(5, 200);
    double likeness = between.applyAsDouble(10, 300);
    return DecisionStudies.process(
        "gamma-random-rate",
        "shape",
        steadiness,
        "rateShape",
        likeness,
        "rateRate",
        likeness / steadiness);
  }

  /**
   * The share by which the optimum found is dearer than the best point of a grid; 0 if it is not.
   */
  double excessOverGrid(int intervals, int limits) {
    Solution best = solve("");
    Evaluator evaluator = best.search().evaluator();
    // Half of the intervals lie where the life ends, or a half or a third of it, as cliffs do.
    LifeLaw life = best.task().subject().life();
    double[] ends = Grids.linear(life.quantile(1e-5), life.quantile(0.9999), intervals / 6);
    List<Values> grid =
        DoubleStream.concat(
                Arrays.stream(Grids.logarithmic(0.03, 3, intervals / 2)),
                Arrays.stream(ends).flatMap(end -> DoubleStream.of(end, end / 2, end / 3)))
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
