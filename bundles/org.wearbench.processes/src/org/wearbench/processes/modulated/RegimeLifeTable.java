package org.wearbench.processes.modulated;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.wearbench.core.Lazy;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Quadrature;
import org.wearbench.numerics.Roots;
import org.wearbench.support.law.ChebyshevTable;

/**
 * The remaining lives of used units, of which a fleet or a policy asks for thousands. The life from
 * each regime is tabulated at even steps of ln x + 2√x, where x = rate·gap, and interpolated
 * between them. Thread-safe.
 */
final class RegimeLifeTable {
  private static final double SPACING = 0.25;

  /** A bound on the error of the interpolation, which has been seen to stay below a fifth of it. */
  private static final double ERROR = 2e-6;

  private record Node(long index, int regime) {}

  private record InterpolationRule(double time, int octave) {}

  private record TabulatedLaw(ChebyshevTable reliability, Lazy<Approximation> mean) {}

  private final RegimeParameters regimes;
  private final Map<Node, TabulatedLaw> nodes = new ConcurrentHashMap<>();
  private final Map<InterpolationRule, ShapeMixture> rules = new ConcurrentHashMap<>();

  private final class InterpolatedLife implements LifeLaw {
    private final double gap;
    private final List<TabulatedLaw> tables = new ArrayList<>();
    private final double[] weights;

    InterpolatedLife(double[] chances, double gap) {
      this.gap = gap;
      double place = place(regimes.rate() * gap) / SPACING;
      long first = (long) Math.floor(place) - ShapeQuadrature.INTERVALS / 2;
      double[] shares = ShapeQuadrature.lagrange(place - first);
      weights = new double[shares.length * chances.length];
      for (int k = 0; k < weights.length; k++) {
        weights[k] = shares[k / chances.length] * chances[k % chances.length];
        tables.add(
            nodes.computeIfAbsent(
                new Node(first + k / chances.length, k % chances.length),
                RegimeLifeTable.this::tabulate));
      }
    }

    @Override
    public double reliability(double time) {
      if (time <= 0 || Double.isInfinite(time)) {
        return time <= 0 ? 1 : 0;
      }
      double sum = 0;
      for (int k = 0; k < weights.length; k++) {
        sum += weights[k] * tables.get(k).reliability().at(time);
      }
      return Math.max(0, Math.min(1, sum));
    }

    @Override
    public Approximation reliabilityWithError(double time) {
      return Approximation.bounded(reliability(time), ERROR);
    }

    @Override
    public Approximation mean() {
      double mean =
          IntStream.range(0, weights.length)
              .mapToDouble(k -> weights[k] * tables.get(k).mean().get().value())
              .sum();
      return Approximation.bounded(mean, ERROR * mean);
    }

    @Override
    public double timeScale() {
      return regimes.timeScale(gap);
    }
  }

  RegimeLifeTable(RegimeParameters regimes) {
    this.regimes = regimes;
  }

  /** The time to rise by a gap, from regimes with these chances. */
  LifeLaw of(double[] chances, double gap) {
    return new InterpolatedLife(chances, gap);
  }

  private static double place(double x) {
    return Math.log(x) + 2 * Math.sqrt(x);
  }

  /** All tables have the same times, so that gaps within an octave share their rules. */
  private TabulatedLaw tabulate(Node node) {
    double scaled = Roots.ofIncreasing(x -> place(x) - node.index() * SPACING, 1);
    int octave = Math.getExponent(scaled);
    double least = Math.scalb(1.0, octave) / regimes.rate();
    LifeLaw exact =
        new RegimePassage(
            regimes,
            regimes.certain(node.regime()),
            scaled / regimes.rate(),
            time ->
                rules.computeIfAbsent(
                    new InterpolationRule(time, octave),
                    rule -> regimes.rule(time, least, 2 * least)));
    ChebyshevTable table =
        new ChebyshevTable(exact::reliability, 1 / regimes.fastest(), 1, RegimePassage.TOLERANCE);
    double scale = exact.timeScale();
    double end = Math.max(2 * scale, RegimeParameters.ceiling(scaled) / regimes.slowest());
    return new TabulatedLaw(
        table,
        new Lazy<>(
            () ->
                Quadrature.integrate(table::at, ERROR / 100, 0, scale / 2, scale, 2 * scale, end)));
  }
}
