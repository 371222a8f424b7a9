package org.wearbench.support.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.support.work.BoundedCache;

/**
 * The figures of a life, with the intervals that they take from estimated parameters. The limits
 * from independent fits are joined in quadrature on each side (Zou and Donner 2008).
 */
public final class LifeIntervals {
  /** The values of a probability. */
  public static final Domain CHANCE = Domain.closed(0, 1);

  /** Economical methods ask for the same laws again and again. */
  private static final int MOST_KEPT = 128;

  /** The uncertainty of one fit, and the life as a function of its parameters. */
  public record Source(Uncertainty uncertainty, Function<Values, LifeLaw> life) {}

  /**
   * A capability of a subject with a part that was estimated apart from its process.
   *
   * @param subject the subject, as far as its life goes, under other estimates
   */
  public record OwnSources(List<Uncertainty> uncertainties, Function<Values, Subject> subject) {}

  private final LifeLaw life;
  private final double step;
  private final List<Source> sources;
  private final Run run;

  /**
   * The intervals of a life.
   *
   * @param step that of a life in discrete time, or 0
   */
  public LifeIntervals(LifeLaw life, double step, List<Source> sources, Run run) {
    this.life = life;
    this.step = step;
    this.run = run;
    UnaryOperator<Uncertainty> suited =
        sources.isEmpty()
            ? UnaryOperator.identity()
            : suiting(life.reliabilityWithError(life.timeScale()));

    this.sources =
        sources.stream()
            .map(
                source ->
                    new Source(suited.apply(source.uncertainty()), remembering(source.life())))
            .toList();
  }

  /** Fits an uncertainty to the way in which a figure is found, which its error shows. */
  public static UnaryOperator<Uncertainty> suiting(Approximation figure) {
    return figure.error() == 0
        ? UnaryOperator.identity()
        : figure.simulated() ? Uncertainty::forSimulated : Uncertainty::economical;
  }

  /**
   * Whether a law is found by a numerical method or by simulation, as its having an error shows.
   */
  public static boolean costly(LifeLaw law) {
    return law.reliabilityWithError(law.timeScale()).error() > 0;
  }

  /**
   * Adds {@code meanLife}, {@code medianLife} and {@code b10}, and says if they are infinite.
   * {@code noun} is "life" or the like.
   */
  public void describe(String noun, ResultBuilder result) {
    Quantity mean =
        with(
            Quantity.of("meanLife", "Mean " + noun, "{time}", life.mean()),
            LifeIntervals::meanOf,
            Domain.POSITIVE);
    Quantity median = quantile("medianLife", "Median " + noun, 0.5);
    result.add(mean).add(median).add(quantile("b10", "B10 " + noun + " (10 % failed)", 0.1));

    if (Double.isInfinite(mean.value())) {
      result.info(
          "The mean "
              + noun
              + " is infinite: "
              + (Double.isInfinite(median.value())
                  ? "at least half of the units never fail. Use the reliability curve."
                  : "some units last too long for an average to exist. Use the median and B10."));
    }
  }

  /** The time by which a share has failed. */
  public Quantity quantile(String name, String label, double share) {
    Quantity found =
        with(
            Quantity.of(name, label, "{time}", life.quantileWithError(share)),
            law -> smoothQuantile(law, share),
            Domain.POSITIVE);
    return found
        .interval()
        .filter(range -> step > 0)
        .map(
            range ->
                found.withInterval(
                    Math.ceil(range.lower() / step) * step,
                    Math.ceil(range.upper() / step) * step,
                    range.method()))
        .orElse(found);
  }

  /** A figure of the life, with its interval if it has one. */
  public Quantity with(Quantity figure, ToDoubleFunction<LifeLaw> of, Domain range) {
    if (!(figure.value() > range.low() && figure.value() < range.high())) {
      return figure;
    }
    return band((law, unused) -> of.applyAsDouble(law), new double[1], range)
        .map(band -> figure.withInterval(band.lower()[0], band.upper()[0], band.method()))
        .orElse(figure);
  }

  /**
   * The chart of a function of time, with its band. Where the function is undefined nothing is
   * drawn.
   */
  public Chart chart(
      String name,
      Axis x,
      Axis y,
      double[] times,
      ToDoubleBiFunction<LifeLaw, Double> curve,
      Domain range) {
    ToDoubleBiFunction<LifeLaw, Double> defined =
        (law, time) -> {
          double height = curve.applyAsDouble(law, time);
          return Double.isNaN(height) ? Double.POSITIVE_INFINITY : height;
        };
    List<Layer> layers = new ArrayList<>();
    double[] coarse =
        IntStream.range(0, times.length)
            .filter(i -> i % 2 == 0 || i == times.length - 1)
            .mapToDouble(i -> times[i])
            .toArray();
    if (run.showsCharts()) {
      band(defined, coarse, range)
          .ifPresent(
              band ->
                  layers.add(new Layer.Band(band.method(), coarse, band.lower(), band.upper())));
    }
    layers.add(
        Layer.line(y.title(), times, Grids.map(times, time -> defined.applyAsDouble(life, time))));
    return new Chart(name, y.title(), x, y, layers);
  }

  /** Even times from 0 that show the body of the law; a long tail is cut at eight medians. */
  public double[] times() {
    double median = life.quantile(0.5);
    double typical = Double.isFinite(median) && median > 0 ? median : life.timeScale();
    return Grids.linear(
        0,
        life.failure(8 * typical) > 0.999 ? Math.max(life.quantile(0.999), typical) : 8 * typical,
        121);
  }

  private Optional<Uncertainty.Band> band(
      ToDoubleBiFunction<LifeLaw, Double> curve, double[] points, Domain range) {
    List<Uncertainty.Band> bands =
        sources.stream()
            .flatMap(
                source ->
                    source
                        .uncertainty()
                        .band(
                            values -> {
                              LifeLaw law = source.life().apply(values);
                              return point -> curve.applyAsDouble(law, point);
                            },
                            points,
                            range,
                            run)
                        .stream())
            .toList();
    if (bands.size() < Math.max(1, sources.size())) {
      return Optional.empty();
    }
    if (bands.size() == 1) {
      return Optional.of(bands.get(0));
    }
    double[] centre = Grids.map(points, point -> curve.applyAsDouble(life, point));
    String method =
        bands.stream().map(Uncertainty.Band::method).distinct().collect(Collectors.joining(" and "))
            + ", joined over "
            + bands.size()
            + " fits";
    LinkFunction link = LinkFunction.of(range);
    return Optional.of(
        new Uncertainty.Band(
            joined(centre, bands.stream().map(Uncertainty.Band::lower).toList(), link, -1),
            joined(centre, bands.stream().map(Uncertainty.Band::upper).toList(), link, 1),
            method));
  }

  private static double[] joined(
      double[] centre, List<double[]> limits, LinkFunction link, int side) {
    return IntStream.range(0, centre.length)
        .mapToDouble(
            i -> {
              double place = link.stretch(centre[i]);
              double reach =
                  Math.sqrt(
                      limits.stream()
                          .mapToDouble(limit -> Math.pow(link.stretch(limit[i]) - place, 2))
                          .sum());
              return Double.isFinite(place) && !Double.isNaN(reach)
                  ? link.shrink(place + side * reach)
                  : centre[i];
            })
        .toArray();
  }

  private static double meanOf(LifeLaw law) {
    return law.mean().value();
  }

  /**
   * A quantile in discrete time jumps as the parameters move, so its interval comes from the line
   * that joins the steps.
   */
  private double smoothQuantile(LifeLaw law, double share) {
    double time = law.quantile(share);
    if (step == 0 || Double.isInfinite(time)) {
      return time;
    }
    double reached = law.failure(time + step / 2);
    double jump = reached - law.failure(Math.max(0, time - step / 2));
    return jump > 0 ? time - step * (reached - share) / jump : time;
  }

  private static Function<Values, LifeLaw> remembering(Function<Values, LifeLaw> life) {
    BoundedCache<Values, LifeLaw> kept = new BoundedCache<>(MOST_KEPT);
    return values -> kept.get(values, () -> life.apply(values));
  }
}
