package org.wearbench.core.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Estimate;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.numerics.Grids;

/**
 * Collects points, lines and confidence bounds on probability paper. What shares a name shares a
 * colour. Not thread-safe.
 *
 * @since 1.1
 */
public final class ProbabilityPlot {
  private static final int LINE_POINTS = 41;

  /**
   * A line covers its points and at least these shares of the units that can fail, and is cut
   * beyond the next two.
   */
  private static final double LOW = 0.01;

  private static final double HIGH = 0.9;
  private static final double LOWEST = 1e-4;
  private static final double HIGHEST = 0.999;

  /**
   * Ages at failure, rising, with the share failed at which each is plotted. As a capability of an
   * {@link Estimate}, they are the points to which it was fitted.
   */
  public record Points(double[] ages, double[] shares) {
    /** No points. */
    public static final Points NONE = new Points(new double[0], new double[0]);
  }

  private final ProbabilityPaper paper;
  private final List<Layer> bounds = new ArrayList<>();
  private final List<Layer> layers = new ArrayList<>();

  /** An empty plot. */
  public ProbabilityPlot(ProbabilityPaper paper) {
    this.paper = paper;
  }

  /** Adds points. */
  public ProbabilityPlot points(String name, Points points) {
    if (points.ages().length > 0) {
      layers.add(
          new Layer.Series(name, Layer.Style.POINTS, points.ages(), percent(points.shares())));
    }
    return this;
  }

  /**
   * Adds the line of a fitted law, with its pointwise bounds if the estimate has an uncertainty.
   *
   * @param boundsName the name of the bounds, from the method that gave them
   * @param law the law as a function of the parameters
   * @param near the points that the line should cover
   */
  public ProbabilityPlot line(
      String name,
      UnaryOperator<String> boundsName,
      Function<Values, LifeLaw> law,
      Estimate estimate,
      Points near,
      Run run) {
    LifeLaw fitted = law.apply(estimate.values());
    double[] ages = ages(fitted, near);
    double[] shares = Grids.map(ages, fitted::failure);
    layers.add(Layer.line(name, ages, percent(shares)));
    DoubleSummaryStatistics shown = Arrays.stream(shares).summaryStatistics();
    // Bounds far off the line would squeeze the points into a corner of the paper.
    DoubleUnaryOperator cut =
        share -> Math.max(shown.getMin() / 10, Math.min(1 - (1 - shown.getMax()) / 10, share));
    estimate
        .uncertainty()
        .filter(any -> ages.length > 0)
        .flatMap(
            known ->
                known.band(values -> law.apply(values)::failure, ages, Domain.closed(0, 1), run))
        .ifPresent(
            band ->
                bounds.add(
                    new Layer.Band(
                        boundsName.apply(band.method()),
                        ages,
                        percent(Grids.map(band.lower(), cut)),
                        percent(Grids.map(band.upper(), cut)))));
    return this;
  }

  /** The chart, named after its paper, as in {@code weibullPlot}. */
  public Chart chart() {
    return new Chart(
        paper.family().toLowerCase(Locale.ROOT).replace("-", "") + "Plot",
        paper.family() + " probability plot",
        new Axis("Age", "{time}", paper.age(), List.of()),
        new Axis("Failed", "%", paper.percent(), List.of()),
        Stream.concat(bounds.stream(), layers.stream()).toList());
  }

  private double[] ages(LifeLaw law, Points near) {
    double far = law.quantile(HIGHEST);
    double ever = Double.isFinite(far) ? HIGHEST : law.failure(Double.MAX_VALUE);
    DoubleSummaryStatistics span =
        DoubleStream.concat(
                Arrays.stream(near.ages()),
                DoubleStream.of(law.quantile(LOW * ever), law.quantile(HIGH * ever)))
            .filter(age -> Double.isFinite(paper.x(age)))
            .summaryStatistics();
    double lowest =
        Arrays.stream(near.shares()).map(share -> share / 10).reduce(LOWEST * ever, Math::min);
    double from = Math.max(span.getMin(), law.quantile(lowest));
    double to =
        Math.min(
            span.getMax(), law.quantile(Arrays.stream(near.shares()).reduce(HIGHEST, Math::max)));
    return from < to
        ? Grids.map(Grids.linear(paper.x(from), paper.x(to), LINE_POINTS), paper.age()::value)
        : new double[0];
  }

  private static double[] percent(double[] shares) {
    return Grids.map(shares, share -> 100 * share);
  }
}
