package org.wearbench.processes.gauge;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.wearbench.core.law.Law;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;
import org.wearbench.processes.law.QuantileSearch;
import org.wearbench.support.grid.InterpolationWeights;

/** Masses on a lattice, each spread as a normal law of half the spacing, so that it is smooth. */
final class SmoothedLevelLaw implements Law {
  /** A mass has no weight beyond this many nodes, which are 8.3 of its standard deviations. */
  private static final double REACH = 4.15;

  /** The variance of one mass, in squared nodes. */
  private static final double OWN_VARIANCE = 0.25;

  /** A step of Newton's method that is shorter than this, in nodes, leaves about its square. */
  private static final double SETTLED = 1e-5;

  private static final int MOST_STEPS = 8;

  private final double first;
  private final double spacing;
  private final double[] masses;

  /** The chance of the nodes before each, and of those from each on. */
  private final double[] before;

  private final double[] onwards;

  /** The law of some weights, the first of which is at a level. */
  SmoothedLevelLaw(double first, double spacing, double[] weights) {
    this.first = first;
    this.spacing = spacing;
    double total = Arrays.stream(weights).sum();
    masses = Grids.map(weights, weight -> weight / total);
    before = new double[masses.length + 1];
    onwards = new double[masses.length + 1];
    for (int up = 0, down = masses.length - 1; down >= 0; up++, down--) {
      before[up + 1] = before[up] + masses[up];
      onwards[down] = onwards[down + 1] + masses[down];
    }
  }

  /** The same, drawn in towards its mean by as much as the smoothing spreads it. */
  static SmoothedLevelLaw keepingVariance(double first, double spacing, double[] weights) {
    double[] nodes = Grids.linear(0, weights.length - 1, weights.length);
    double mean = new Mean().evaluate(nodes, weights);
    double variance = Math.max(OWN_VARIANCE, new Variance(false).evaluate(nodes, weights, mean));
    double shrunk = spacing * Math.sqrt(variance / (variance + OWN_VARIANCE));
    return new SmoothedLevelLaw(first + mean * (spacing - shrunk), shrunk, weights);
  }

  @Override
  public double logDensity(double x) {
    return Math.log(densityAt(place(x)) / spacing);
  }

  @Override
  public double below(double x) {
    return belowAt(place(x));
  }

  @Override
  public double above(double x) {
    return aboveAt(place(x));
  }

  /** By Newton's method, which a gap between two modes can defeat. */
  @Override
  public double quantile(double probability) {
    int node = InterpolationWeights.cell(before, probability);
    double place = node - 0.5 + (probability - before[node]) / masses[node];
    for (int i = 0; i < MOST_STEPS && probability > 0 && probability < 1; i++) {
      double excess =
          probability <= 0.5 ? belowAt(place) - probability : 1 - probability - aboveAt(place);
      double step = excess / densityAt(place);
      place -= step;
      if (Math.abs(step) < SETTLED) {
        return first + place * spacing;
      }
    }
    return QuantileSearch.around(first + node * spacing, this, probability, spacing);
  }

  private double place(double x) {
    return (x - first) / spacing;
  }

  private double densityAt(double place) {
    return 2 * near(place, Normal::density);
  }

  private double belowAt(double place) {
    return before[node(place - REACH)] + near(place, Normal::cdf);
  }

  private double aboveAt(double place) {
    return onwards[node(place + REACH)] + near(place, z -> Normal.cdf(-z));
  }

  /** The sum over the nodes within reach of a place. */
  private double near(double place, DoubleUnaryOperator kernel) {
    double sum = 0;
    for (int k = node(place - REACH), end = node(place + REACH); k < end; k++) {
      sum += masses[k] * kernel.applyAsDouble(2 * (place - k));
    }
    return sum;
  }

  /** The number of nodes before a place. */
  private int node(double place) {
    return Math.max(0, Math.min(masses.length, (int) Math.ceil(place)));
  }
}
