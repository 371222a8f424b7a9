package org.wearbench.processes.gauge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.Degradation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Logs;
import org.wearbench.numerics.Normal;
import org.wearbench.processes.law.ArraySums;
import org.wearbench.processes.trend.Subordinator;

/**
 * Noisy readings of a process that only rises. The law of the true level is carried on a lattice
 * around each reading. A rise is integrated by the trapezoid rule, whose first five weights are
 * corrected because the density may be infinite at 0 (Navot 1961).
 *
 * @param grain the least width that the density of a rise has, away from 0
 */
record LatticeReadings(Subordinator process, double sd, double grain) implements ReadingModel {
  private static final int NODES_PER_SD = 4;
  private static final int NODES_PER_GRAIN = 2;

  /** The true level is within this many standard deviations of its reading. */
  private static final int WINDOW = 7;

  /**
   * The rule is made exact for functions that fall at these rates per node, and so nearly exact for
   * any smooth one.
   */
  private static final double[] DECAYS = {0.4, 0.35, 0.3, 0.25, 0.2};

  private static final double[] RATIOS = Grids.map(DECAYS, decay -> Math.exp(-decay));

  /** The slowest of those functions has died out after this many nodes. */
  private static final int DAMPED_REACH = 170;

  /** A rise of this many typical jumps has a smooth bell, which needs no correction. */
  private static final double BELL = 25;

  /** A reading this unlikely, about six standard deviations away, means that the track is lost. */
  private static final double LOST = 1e-9;

  /** The share of a node that stands for no rise at all. */
  private static final double LEAST_RISE = 0.01;

  private final class LatticeFilter {
    private final Readings unit;
    private final double spacing = 1 / Math.hypot(NODES_PER_SD / sd, NODES_PER_GRAIN / grain);
    private final int half = (int) Math.ceil(WINDOW * sd / spacing);
    private final int width = 2 * half + 1;

    /** The index of the first node, counted from the unit's first reading. */
    private long first = -half;

    private double[] masses = new double[width];
    private double correctedSpan;
    private double[] corrections = {};
    private final double[] rises = new double[2 * width - 1];
    private final double[] shifted = new double[width];

    LatticeFilter(Readings unit, boolean knownStart) {
      this.unit = unit;

      Arrays.setAll(
          masses,
          k ->
              knownStart
                  ? (k == half ? 1 : 0)
                  : Normal.density((k - half) * spacing / sd) * spacing / sd);
    }

    private double levelAt(long node) {
      return unit.levels()[0] + node * spacing;
    }

    Law law() {
      return SmoothedLevelLaw.keepingVariance(
          levelAt(first), spacing, Grids.map(masses, mass -> Math.max(0, mass)));
    }

    /** Moves the masses to the date of a reading, keeping those near it. */
    void move(int index) {
      long next = Math.round((unit.levels()[index] - unit.levels()[0]) / spacing) - half;
      weighRises(unit.times()[index - 1], unit.times()[index], next - first - (width - 1));
      double[] moved = new double[width];
      for (int k = 0; k < width; k++) {
        if (masses[k] != 0) {
          // The compiler uses vector instructions only where the arrays share their index.
          System.arraycopy(rises, width - 1 - k, shifted, 0, width);
          ArraySums.addMultiple(moved, masses[k], shifted);
        }
      }
      masses = moved;
      first = next;
    }

    /** Weighs the masses by a reading, and returns its density. */
    double read(int index) {
      double total = 0;
      for (int k = 0; k < width; k++) {
        masses[k] *= Normal.density((unit.levels()[index] - levelAt(first + k)) / sd);
        total += masses[k];
      }
      for (int k = 0; k < width && total > 0; k++) {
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
      double span = process.clock().span(from, to);
      if (least >= DECAYS.length || process.speed() * span > BELL * process.jumpSize()) {
        return;
      }
      if (span != correctedSpan) {
        corrections = corrections(from, to, density);
        correctedSpan = span;
      }
      for (long node = Math.max(0, least);
          node < Math.min(DECAYS.length, least + rises.length);
          node++) {
        rises[(int) (node - least)] += corrections[(int) node];
      }
    }

    /** What the first weights lack for the rule to give the Laplace transform at each decay. */
    private double[] corrections(double from, double to, DoubleUnaryOperator density) {
      double[] lacking = Grids.map(DECAYS, decay -> process.laplace(from, to, decay / spacing));
      double[] dampings = RATIOS.clone();
      for (int node = 1; node <= DAMPED_REACH; node++) {
        double weight = spacing * density.applyAsDouble(node * spacing);
        for (int i = 0; i < DECAYS.length; i++) {
          lacking[i] -= weight * dampings[i];
          dampings[i] *= RATIOS[i];
        }
      }
      return new PolynomialFunctionLagrangeForm(RATIOS, lacking).getCoefficients();
    }
  }

  @Override
  public double logLikelihood(Readings unit) {
    LatticeFilter filter = new LatticeFilter(unit, Gauge.startsExactly(unit));
    double sum = 0;
    for (int i = 1; i < unit.size() && sum > Double.NEGATIVE_INFINITY; i++) {
      filter.move(i);
      sum += Math.log(filter.read(i));
    }
    return sum;
  }

  @Override
  public List<Residual> residuals(Readings unit) {
    LatticeFilter filter = new LatticeFilter(unit, Gauge.startsExactly(unit));
    List<Residual> residuals = new ArrayList<>();
    for (int i = 1; i < unit.size(); i++) {
      double[] before = filter.masses;
      long firstBefore = filter.first;
      filter.move(i);
      double edge = filter.levelAt(filter.first) - filter.spacing / 2;
      double chance = 0;
      for (int k = 0; k < before.length; k++) {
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
  public Degradation given(Readings history, boolean knownStart) {
    if (history.size() == 1 && knownStart) {
      return process;
    }
    return new UncertainLevelProcess(follow(history, knownStart, 0).law(), level -> process);
  }

  /** See {@link NoisyMonotoneReadings#weighedLevel}. */
  Law weighedLevel(Readings history, DoubleUnaryOperator logFactor) {
    LatticeFilter filter = follow(history, true, LOST / sd);
    double[] logs = new double[filter.width];
    // At a rise of 0 the factor is a limit.
    Arrays.setAll(
        logs,
        k ->
            filter.masses[k] > 0
                ? Math.log(filter.masses[k])
                    + logFactor.applyAsDouble(
                        Math.max(LEAST_RISE, filter.first + k) * filter.spacing)
                : Double.NEGATIVE_INFINITY);
    double total = Logs.sum(logs);
    filter.masses = Grids.map(logs, log -> Math.exp(log - total));
    return filter.law();
  }

  /** The filter after all readings, each of which must have more than some density. */
  private LatticeFilter follow(Readings history, boolean knownStart, double least) {
    LatticeFilter filter = new LatticeFilter(history, knownStart);
    for (int i = 1; i < history.size(); i++) {
      filter.move(i);
      if (!(filter.read(i) > least)) {
        throw new Problem(
            "dataset",
            "The reading of "
                + history.where(i)
                + " is further from the earlier ones than the process and the gauge error allow."
                + " Check that row, or raise gaugeSd.");
      }
    }
    return filter;
  }
}
