package org.wearbench.support.law;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearbench.core.Lazy;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Normal;
import org.wearbench.support.grid.InterpolationWeights;

/**
 * A life that depends on a hidden number, averaged over the normal score of that number by the
 * trapezoid rule, which converges geometrically. The step is halved until two sums agree; their
 * difference is the error.
 */
public final class MixedLife implements LifeLaw {
  /** A life with its weight, and the hidden number if that is known; otherwise NaN. */
  private record Node(double weight, LifeLaw life, double hidden) {}

  private static final int MOST_HALVINGS = 8;

  /**
   * The error of an approximate life is a generous bound, so sums of such lives agree to this share
   * of it.
   */
  private static final double SHARE_OF_BOUND = 0.1;

  private final double tolerance;
  private final Lazy<Boolean> approximate =
      new Lazy<>(() -> middle().reliabilityWithError(timeScale()).error() > 0);
  private final List<Lazy<List<Node>>> levels;

  /**
   * The mixture.
   *
   * @param byProbability the life when the hidden number is at this quantile of its law
   * @param tolerance relative
   */
  public MixedLife(DoubleFunction<LifeLaw> byProbability, double tolerance) {
    this(byProbability, probability -> 1, tolerance);
  }

  /** The mixture after some evidence, whose likelihood is given at each quantile of the prior. */
  public MixedLife(
      DoubleFunction<LifeLaw> byProbability, DoubleUnaryOperator likelihood, double tolerance) {
    this(
        tolerance,
        z ->
            new Node(
                Normal.density(z) * likelihood.applyAsDouble(Normal.cdf(z)),
                byProbability.apply(Normal.cdf(z)),
                Double.NaN));
  }

  private MixedLife(double tolerance, DoubleFunction<Node> byScore) {
    this.tolerance = tolerance;
    int reach = (int) Math.min(8, Math.ceil(-Normal.quantile(tolerance / 100)));
    levels =
        IntStream.rangeClosed(0, MOST_HALVINGS)
            .mapToObj(
                level ->
                    new Lazy<>(
                        () ->
                            IntStream.rangeClosed(-reach << level, reach << level)
                                .filter(i -> level == 0 || i % 2 != 0)
                                .mapToDouble(i -> Math.scalb((double) i, -level))
                                .mapToObj(byScore)
                                .toList()))
            .toList();
  }

  /**
   * The mixture over a hidden number with these quantiles, in which the mean life is likely to be
   * smooth. It then needs the means of five lives only.
   */
  public static MixedLife over(
      DoubleUnaryOperator quantiles, DoubleFunction<LifeLaw> byHidden, double tolerance) {
    return new MixedLife(
        tolerance,
        z -> {
          double hidden = quantiles.applyAsDouble(Normal.cdf(z));
          return new Node(Normal.density(z), byHidden.apply(hidden), hidden);
        });
  }

  @Override
  public double reliability(double time) {
    return reliabilityWithError(time).value();
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    return average(node -> node.life().reliabilityWithError(time));
  }

  @Override
  public double failure(double time) {
    return average(
            node ->
                Approximation.bounded(
                    node.life().failure(time),
                    approximate.get() ? node.life().reliabilityWithError(time).error() : 0))
        .value();
  }

  @Override
  public double quantile(double probability) {
    return SecantQuantile.of(this, middle(), probability)
        .orElseGet(() -> LifeLaw.super.quantile(probability));
  }

  @Override
  public double timeScale() {
    return middle().timeScale();
  }

  @Override
  public Approximation mean() {
    return interpolatedMean().orElseGet(() -> average(node -> node.life().mean()));
  }

  /** From a quartic in the hidden number, if the parabola through its inner points agrees. */
  private Optional<Approximation> interpolatedMean() {
    List<Node> coarsest = levels.get(0).get();
    int middle = coarsest.size() / 2;
    List<Node> chosen =
        IntStream.of(0, middle - middle / 2, middle, middle + middle / 2, 2 * middle)
            .mapToObj(coarsest::get)
            .toList();
    double[] places = chosen.stream().mapToDouble(Node::hidden).toArray();
    if (!IntStream.range(1, places.length).allMatch(i -> places[i] > places[i - 1])) {
      return Optional.empty();
    }
    List<Approximation> means = chosen.stream().map(node -> node.life().mean()).toList();
    double[] values = means.stream().mapToDouble(Approximation::value).toArray();
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    Approximation quartic = averagePolynomial(places, values);
    double change =
        Math.abs(
            quartic.value()
                - averagePolynomial(
                        Arrays.copyOfRange(places, 1, 4), Arrays.copyOfRange(values, 1, 4))
                    .value());
    double own = means.stream().mapToDouble(Approximation::error).max().orElseThrow();
    return change <= tolerance * quartic.value()
        ? Optional.of(quartic.plus(Approximation.bounded(0, change + own)))
        : Optional.empty();
  }

  private Approximation averagePolynomial(double[] places, double[] values) {
    return average(
        node ->
            Approximation.exact(
                InterpolationWeights.in(places, 0, node.hidden(), places.length).of(values)));
  }

  private LifeLaw middle() {
    List<Node> coarsest = levels.get(0).get();
    return coarsest.get(coarsest.size() / 2).life();
  }

  private Approximation average(Function<Node, Approximation> function) {
    double weights = 0;
    double sum = 0;
    double errors = 0;
    double previous = 0;
    for (int level = 0; ; level++) {
      for (Node node : levels.get(level).get()) {
        if (node.weight() == 0) {
          continue;
        }
        Approximation term = function.apply(node);
        weights += node.weight();
        sum += node.weight() * term.value();
        errors += node.weight() * term.error();
      }
      double value = sum / weights;
      if (Double.isInfinite(value)) {
        return Approximation.exact(value);
      }
      double change = Math.abs(value - previous);
      if (level == MOST_HALVINGS
          || level > 0
              && change
                  <= tolerance * Math.max(value, tolerance) + SHARE_OF_BOUND * errors / weights) {
        return Approximation.bounded(value, change + errors / weights);
      }
      previous = value;
    }
  }
}
