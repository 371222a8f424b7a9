package org.wearbench.core.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wearbench.core.Run;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;

/**
 * Reliability estimated without a model: the product limit of Kaplan and Meier (1958), and
 * Turnbull's (1976) estimate when some failures are undated.
 *
 * @param dated whether every failure has its date; only then are there standard errors
 * @param settled whether Turnbull's iteration converged
 * @param end the greatest age observed
 * @since 1.1
 */
public record SurvivalEstimate(List<Step> steps, boolean dated, boolean settled, double end) {
  private static final int MOST_DRAWN = 500;
  private static final double SCORE = Normal.quantile(0.975);

  /**
   * A fall of the estimate, somewhere after {@code from} and by {@code age}.
   *
   * @param variance of ln R, by Greenwood's formula
   */
  public record Step(
      double from,
      double age,
      double atRisk,
      double failures,
      double before,
      double reliability,
      double variance) {
    /** The standard error of the reliability. */
    public double standardError() {
      return reliability == 0 ? 0 : reliability * Math.sqrt(variance);
    }

    /** An end of the 95 % interval, formed on ln(−ln R): the lower for side 1, the upper for −1. */
    public double bound(int side) {
      return reliability == 0
          ? side > 0 ? 0 : before
          : Math.pow(
              reliability, Math.exp(-side * SCORE * Math.sqrt(variance) / Math.log(reliability)));
    }
  }

  /** The estimate from some lives, in which every failure counts. */
  public static SurvivalEstimate of(LifetimeData data, Run run) {
    return new ProductLimit(data).estimate(run);
  }

  /** The steps, or as many of them as a chart can show, the first and last included. */
  public List<Step> thinned() {
    return steps.size() <= MOST_DRAWN
        ? steps
        : Arrays.stream(Grids.linear(0, steps.size() - 1, MOST_DRAWN))
            .mapToObj(place -> steps.get((int) place))
            .toList();
  }

  /**
   * The steps on probability paper. A dated one stands at half its height (Meeker and Escobar 1998,
   * section 6.4). One that spans an interval is complete at its end, and stands at its full height
   * unless that is off the paper.
   */
  public ProbabilityPlot.Points points() {
    List<Step> shown = thinned();
    return new ProbabilityPlot.Points(
        shown.stream().mapToDouble(Step::age).toArray(),
        shown.stream().mapToDouble(this::plotted).toArray());
  }

  private double plotted(Step step) {
    boolean complete = !dated && step.from() < step.age() && step.reliability() > 0;
    return 1 - (complete ? step.reliability() : (step.before() + step.reliability()) / 2);
  }

  /** The name of the estimate. */
  public String method() {
    return dated ? "Kaplan–Meier" : "Turnbull";
  }

  /** The estimate against age, with its interval and perhaps a model. */
  public Chart chart(Optional<LifeLaw> law) {
    List<Layer> layers = new ArrayList<>();
    if (dated) {
      layers.add(staircase("95 % interval", step -> step.bound(1), true));
      layers.add(staircase("95 % interval", step -> step.bound(-1), true));
    }
    layers.add(staircase(method(), Step::reliability, false));
    double[] ages = Grids.linear(0, end, MOST_DRAWN / 4);
    law.ifPresent(
        model -> layers.add(Layer.line("Model", ages, Grids.map(ages, model::reliability))));
    return new Chart(
        "kaplanMeier",
        method() + " estimate",
        Axis.of("Age", "{time}"),
        Axis.of("Reliability", ""),
        layers);
  }

  private Layer staircase(String name, ToDoubleFunction<Step> height, boolean dashed) {
    DoubleStream.Builder x = DoubleStream.builder().add(0);
    DoubleStream.Builder y = DoubleStream.builder().add(1);
    double level = 1;
    for (Step step : thinned()) {
      x.add(step.from()).add(step.age());
      y.add(level);
      level = height.applyAsDouble(step);
      y.add(level);
    }
    return new Layer.Series(
        name,
        dashed ? Layer.Style.DASHED : Layer.Style.LINE,
        x.add(end).build().toArray(),
        y.add(level).build().toArray());
  }
}
