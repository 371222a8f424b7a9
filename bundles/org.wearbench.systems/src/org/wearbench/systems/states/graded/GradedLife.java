package org.wearbench.systems.states.graded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.systems.states.DiscreteTimeChain;

/**
 * The life of a graded chain under a scenario, by the forward pass. Failures fall on whole steps.
 */
final class GradedLife implements LifeLaw {
  private static final int POINTS = 121;
  private static final double LAST_SHOWN = 0.999;

  /** An age that is a whole number of steps but for rounding has reached it. */
  private static final double ROUNDING = 1 + 1e-12;

  private final double step;
  private final List<DiscreteTimeChain.Occupation> months = new ArrayList<>();
  private final DiscreteTimeChain beyond;
  private final int end;

  /** The life from a month on, given the chances of the lowest grades then. */
  GradedLife(GradedChain chain, CovariateScenario scenario, int first, double... chances) {
    step = chain.values().number("step");
    end = Math.max(0, scenario.end() - first);
    int failed = chain.stages();
    double[][] matrix = MatrixUtils.createRealIdentityMatrix(failed + 1).getData();
    months.add(new DiscreteTimeChain.Occupation(Arrays.copyOf(chances, failed + 1), 0));
    for (int month = 0; month < end; month++) {
      DiscreteTimeChain.Occupation now = months.get(month);
      double[] next = now.chances().clone();
      chain.step(next, 0, failed, scenario.at(first + month));
      months.add(
          new DiscreteTimeChain.Occupation(
              next, now.earned() + DiscreteTimeChain.working(now.chances())));
    }
    Arrays.stream(matrix).forEach(row -> chain.step(row, 0, failed, scenario.at(scenario.end())));
    beyond =
        new DiscreteTimeChain(
            matrix,
            IntStream.rangeClosed(0, failed)
                .mapToDouble(grade -> grade < failed ? 1 : 0)
                .toArray());
  }

  double scenarioEnd() {
    return end * step;
  }

  private double steps(double time) {
    return Math.floor(time / step * ROUNDING);
  }

  private DiscreteTimeChain.Occupation progress(double steps) {
    if (steps <= end) {
      return months.get((int) Math.max(0, steps));
    }
    DiscreteTimeChain.Occupation further = beyond.after(months.get(end).chances(), steps - end);
    return new DiscreteTimeChain.Occupation(
        further.chances(), months.get(end).earned() + further.earned());
  }

  private double failedAfter(double steps) {
    double[] chances = progress(steps).chances();
    return Math.min(1, chances[chances.length - 1]);
  }

  @Override
  public double reliability(double time) {
    return DiscreteTimeChain.working(progress(steps(time)).chances());
  }

  @Override
  public double failure(double time) {
    return failedAfter(steps(time));
  }

  /** The chance of failing at the end of the present step, spread over that step. */
  @Override
  public double density(double time) {
    return Math.max(0, reliability(time) - reliability(time + step)) / step;
  }

  @Override
  public double timeScale() {
    return Math.min(quantile(0.5), Double.MAX_VALUE);
  }

  @Override
  public double quantile(double probability) {
    if (probability <= 0 || failedAfter(Double.POSITIVE_INFINITY) < probability) {
      return probability <= 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    double low = 0;
    double high = 1;
    while (failedAfter(high) < probability) {
      low = high;
      high *= 2;
    }
    while (high - low > Math.max(1, Math.ulp(high))) {
      double middle = Math.floor((low + high) / 2);
      if (failedAfter(middle) < probability) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high * step;
  }

  @Override
  public Approximation quantileWithError(double probability) {
    return Approximation.exact(quantile(probability));
  }

  @Override
  public Approximation meanUpTo(double time) {
    double whole = steps(time);
    return Approximation.exact(
        step * progress(whole).earned()
            + (Double.isInfinite(time) ? 0 : (time - whole * step) * reliability(time)));
  }

  /** The chance of each grade against age. */
  Chart grades() {
    double last = quantile(LAST_SHOWN);
    double[] ages =
        Arrays.stream(
                Grids.linear(
                    0, Double.isFinite(last) ? last : step * Math.max(end, POINTS), POINTS))
            .map(age -> steps(age) * step)
            .distinct()
            .toArray();
    return new Chart(
        "grades",
        "Chance of each grade",
        Axis.of("Age", "{time}"),
        Axis.of("Chance", ""),
        IntStream.range(0, months.get(0).chances().length)
            .mapToObj(
                grade ->
                    Layer.line(
                        "Grade " + grade,
                        ages,
                        Grids.map(ages, age -> progress(steps(age)).chances()[grade])))
            .toList());
  }
}
