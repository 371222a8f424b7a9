package org.wearbench.processes.gauge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.Degradation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;
import org.wearbench.processes.law.Quantiles;
import org.wearbench.processes.trend.Subordinator;

/**
 * Noisy readings of a process that only rises. The law of the true level is carried on a lattice
 * around each reading. A rise is integrated by the trapezoid rule; where its density is too sharp
 * for that, three weights are corrected so that the rule gives its first three damped moments
 * exactly.
 */
record LatticeReadings(Subordinator process, double sd) implements ReadingModel {
  private static final int NODES_PER_SD = 3;
  private static final int HALF_WIDTH = 6 * NODES_PER_SD;
  private static final int WIDTH = 2 * HALF_WIDTH + 1;

  /** A density damped by e at each node has died out this many nodes past its mean. */
  private static final int DAMPED_REACH = 24;

  /** The trapezoid rule is exact to rounding for a bell whose variance, in nodes, exceeds this. */
  private static final double SMOOTH = 1.5;

  /** The masses, each spread as a normal law of half the spacing, so that their sum is smooth. */
  private record Smoothed(double first, double spacing, double[] masses) implements Law {
    @Override
    public double logDensity(double x) {
      return Math.log(2 / spacing * sum(x, Normal::density));
    }

    @Override
    public double below(double x) {
      return sum(x, Normal::cdf);
    }

    @Override
    public double above(double x) {
      return sum(x, z -> Normal.cdf(-z));
    }

    private double sum(double x, DoubleUnaryOperator kernel) {
      double sum = 0;
      for (int k = 0; k < masses.length; k++) {
        sum += masses[k] * kernel.applyAsDouble(2 * ((x - first) / spacing - k));
      }
      return sum;
    }

    @Override
    public double quantile(double probability) {
      return Quantiles.around(first + HALF_WIDTH * spacing, this, probability, spacing);
    }
  }

  private final class Filter {
    private final Readings unit;
    private final double spacing = sd / NODES_PER_SD;

    /** The index of the first node, counted from the unit's first reading. */
    private long first = -HALF_WIDTH;

    private double[] masses = new double[WIDTH];
    private final double[] rises = new double[2 * WIDTH - 1];

    Filter(Readings unit) {
      this.unit = unit;
      boolean exact = Gauge.startsExactly(unit);
      Arrays.setAll(
          masses,
          k ->
              exact
                  ? (k == HALF_WIDTH ? 1 : 0)
                  : Normal.density((double) (k - HALF_WIDTH) / NODES_PER_SD) / NODES_PER_SD);
    }

    private double levelAt(long node) {
      return unit.levels()[0] + node * spacing;
    }

    /** Moves the masses to the date of a reading, keeping those near it. */
    void move(int index) {
      long next = Math.round((unit.levels()[index] - unit.levels()[0]) / spacing) - HALF_WIDTH;
      weighRises(unit.times()[index - 1], unit.times()[index], next - first - (WIDTH - 1));
      double[] moved = new double[WIDTH];
      for (int k = 0; k < WIDTH; k++) {
        double mass = masses[k];
        for (int j = 0; mass != 0 && j < WIDTH; j++) {
          moved[j] += mass * rises[j - k + WIDTH - 1];
        }
      }
      masses = moved;
      first = next;
    }

    /** Weighs the masses by a reading, and returns its density. */
    double read(int index) {
      double total = 0;
      for (int k = 0; k < WIDTH; k++) {
        masses[k] *= Normal.density((unit.levels()[index] - levelAt(first + k)) / sd);
        total += masses[k];
      }
      for (int k = 0; k < WIDTH && total > 0; k++) {
        masses[k] /= total;
      }
      return Math.max(0, total / sd);
    }

    /** Fills in the weights of rises from some number of nodes on. */
    private void weighRises(double from, double to, long least) {
      if (to == from) {
        Arrays.setAll(rises, k -> least + k == 0 ? 1 : 0);
        return;
      }
      DoubleUnaryOperator density = process.riseDensity(from, to);
      Arrays.setAll(
          rises, k -> least + k > 0 ? spacing * density.applyAsDouble((least + k) * spacing) : 0);
      Subordinator.Tilt tilt = process.tilted(from, to, 1 / spacing);
      double mean = tilt.mean() / spacing;
      double variance = tilt.variance() / (spacing * spacing);
      long centre = Math.max(1, Math.round(mean));
      if (variance > SMOOTH && mean > DAMPED_REACH / 2
          || centre + 1 < least
          || centre - 1 >= least + rises.length) {
        return;
      }
      double mass = Math.exp(tilt.logMass() + centre);
      double firstMoment = mass * (mean - centre);
      double secondMoment = mass * (variance + (mean - centre) * (mean - centre));
      long lowest = Math.max(1, centre - DAMPED_REACH);
      double damping = Math.exp(centre - lowest);
      for (long node = lowest; node <= centre + DAMPED_REACH; node++, damping /= Math.E) {
        boolean held = node >= least && node < least + rises.length;
        double weight =
            damping
                * (held
                    ? rises[(int) (node - least)]
                    : spacing * density.applyAsDouble(node * spacing));
        mass -= weight;
        firstMoment -= weight * (node - centre);
        secondMoment -= weight * (node - centre) * (node - centre);
      }
      double[] corrections = {
        (secondMoment - firstMoment) / 2 / Math.E,
        mass - secondMoment,
        (secondMoment + firstMoment) / 2 * Math.E
      };
      for (int i = 0; i < corrections.length; i++) {
        long k = centre - 1 + i - least;
        if (k >= 0 && k < rises.length) {
          rises[(int) k] += corrections[i];
        }
      }
    }
  }

  @Override
  public double logLikelihood(Readings unit) {
    Filter filter = new Filter(unit);
    double sum = 0;
    for (int i = 1; i < unit.size() && sum > Double.NEGATIVE_INFINITY; i++) {
      filter.move(i);
      sum += Math.log(filter.read(i));
    }
    return sum;
  }

  @Override
  public List<Residual> residuals(Readings unit) {
    Filter filter = new Filter(unit);
    List<Residual> residuals = new ArrayList<>();
    for (int i = 1; i < unit.size(); i++) {
      double[] before = filter.masses;
      long firstBefore = filter.first;
      filter.move(i);
      double edge = filter.levelAt(filter.first) - filter.spacing / 2;
      double chance = 0;
      for (int k = 0; k < WIDTH; k++) {
        chance +=
            before[k]
                    * process
                        .transition(
                            unit.times()[i - 1], filter.levelAt(firstBefore + k), unit.times()[i])
                        .below(edge)
                + filter.masses[k]
                    * Normal.cdf((unit.levels()[i] - filter.levelAt(filter.first + k)) / sd);
      }
      residuals.add(Residual.of(unit.unit(), unit.times()[i], Math.max(0, Math.min(1, chance))));
      filter.read(i);
    }
    return residuals;
  }

  @Override
  public Degradation given(Readings history) {
    if (history.size() == 1 && Gauge.startsExactly(history)) {
      return process;
    }
    Filter filter = new Filter(history);
    for (int i = 1; i < history.size(); i++) {
      filter.move(i);
      if (!(filter.read(i) > 0)) {
        throw new Problem(
            "dataset",
            "The reading of "
                + history.where(i)
                + " is further from the earlier ones than the process and the gauge error allow. Check that row, or raise gaugeSd.");
      }
    }
    double[] masses = Grids.map(filter.masses, mass -> Math.max(0, mass));
    double total = Arrays.stream(masses).sum();
    return new HiddenLevel(
        new Smoothed(
            filter.levelAt(filter.first), filter.spacing, Grids.map(masses, mass -> mass / total)),
        level -> process);
  }
}
