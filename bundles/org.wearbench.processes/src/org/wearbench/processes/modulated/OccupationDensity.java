package org.wearbench.processes.modulated;

import java.util.Arrays;

/**
 * The law of the mean shape per unit of time, by first and last regime, given the number of steps
 * of the uniformised chain of regimes (Sericola 2000). It has an atom at each regime's shape. In
 * each gap between two shapes its density is a polynomial, whose Bernstein coefficients follow from
 * those for one step fewer. Nothing is subtracted, so the far tails keep their digits, and no
 * duration enters, so one of these serves steps of any length.
 */
final class OccupationDensity {
  private final double[] shapes;
  private final double[] knots;
  private final double[][] jumps;

  /** By steps, first regime and last regime: the chance of keeping the first shape throughout. */
  private final double[][][] atoms;

  /** By steps, gap, first regime, last regime and Bernstein index. There are as many as steps. */
  private final double[][][][][] coefficients;

  /** The law for up to so many steps, which come at the rate of the busiest regime. */
  OccupationDensity(RegimeParameters regimes, int mostSteps) {
    int count = regimes.count();
    shapes = regimes.shapes();
    knots = Arrays.stream(shapes).sorted().distinct().toArray();
    jumps = new double[count][count];
    atoms = new double[mostSteps + 1][count][count];
    double rate = regimes.busiest();
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < count && rate > 0; to++) {
        jumps[from][to] =
            (from == to ? rate - regimes.leaving(from) : regimes.switching()[from][to]) / rate;
      }
      atoms[0][from][from] = 1;
    }
    coefficients = new double[mostSteps + 1][][][][];
    for (int steps = 1; steps <= mostSteps; steps++) {
      coefficients[steps] = new double[gaps()][count][count][steps];
      for (int from = 0; from < count; from++) {
        for (int to = 0; to < count; to++) {
          atoms[steps][from][to] = kept(steps, from, to, shapes[from]);
          sweep(steps, from, to, 1);
          sweep(steps, from, to, -1);
        }
      }
    }
  }

  /** The number of gaps between neighbouring shapes. */
  int gaps() {
    return knots.length - 1;
  }

  /** The shape at the lower end of a gap, which is the upper end of the one before. */
  double knot(int gap) {
    return knots[gap];
  }

  /** The chance of going from one regime to another without a change of shape. */
  double atom(double[] stepChances, int from, int to) {
    double sum = 0;
    for (int steps = 0; steps < stepChances.length; steps++) {
      sum += stepChances[steps] * atoms[steps][from][to];
    }
    return sum;
  }

  /**
   * The density at some places x of a gap, from 0 to 1, for a random number of steps.
   *
   * @param stepChances the chances of 0, 1, 2 and more steps
   * @return by first regime, last regime and place
   */
  double[][][] densities(double[] stepChances, int gap, double[] places) {
    int count = shapes.length;
    int terms = stepChances.length - 1;
    // The factors of x^k·(1 − x)^(terms − 1 − k). Raising their degree is Pascal's rule.
    double[][][] factors = new double[count][count][terms];
    double[] binomials = new double[terms];
    binomials[0] = 1;
    for (int steps = 1; steps <= terms; steps++) {
      raise(binomials, steps - 1);
      for (int from = 0; from < count; from++) {
        for (int to = 0; to < count; to++) {
          double[] sums = factors[from][to];
          double[] row = coefficients[steps][gap][from][to];
          raise(sums, steps - 1);
          for (int k = 0; k < steps; k++) {
            sums[k] += stepChances[steps] * binomials[k] * row[k];
          }
        }
      }
    }
    double[][][] densities = new double[count][count][places.length];
    double[] powers = new double[places.length];
    Arrays.fill(powers, 1);
    for (int k = 0; k < terms; k++) {
      for (int from = 0; from < count; from++) {
        for (int to = 0; to < count; to++) {
          addTerm(densities[from][to], factors[from][to][k], powers, places);
        }
      }
      for (int i = 0; i < places.length; i++) {
        powers[i] *= places[i];
      }
    }
    return densities;
  }

  private static void raise(double[] factors, int degree) {
    for (int k = degree; k > 0; k--) {
      factors[k] += factors[k - 1];
    }
  }

  /** A step of Horner's rule in 1 − x. */
  private static void addTerm(double[] sums, double factor, double[] powers, double[] places) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] = sums[i] * (1 - places[i]) + factor * powers[i];
    }
  }

  /** The chance of having one shape from the first step on. */
  private double kept(int steps, int from, int to, double shape) {
    double sum = 0;
    for (int next = 0; next < shapes.length; next++) {
      sum += shapes[next] == shape ? jumps[from][next] * atoms[steps - 1][next][to] : 0;
    }
    return sum;
  }

  /**
   * Fills the gaps from the lowest shape up to that of the first regime (direction 1), or from the
   * highest down to it (−1). The density jumps at each shape that can be kept after the first step.
   */
  private void sweep(int steps, int from, int to, int direction) {
    double own = shapes[from];
    double value = 0;
    for (int knot = direction > 0 ? 0 : gaps(); knots[knot] != own; knot += direction) {
      int gap = Math.min(knot, knot + direction);
      double distance = own - knots[knot];
      double staying = (own - knots[knot + direction]) / distance;
      double moving = (knots[knot + direction] - knots[knot]) / distance;
      double[] row = coefficients[steps][gap][from][to];
      value += steps * kept(steps, from, to, knots[knot]) / Math.abs(distance);
      row[direction > 0 ? 0 : steps - 1] = value;
      for (int k = 1; k < steps; k++) {
        double after = 0;
        for (int next = 0; next < shapes.length; next++) {
          after +=
              jumps[from][next]
                  * coefficients[steps - 1][gap][next][to][direction > 0 ? k - 1 : steps - 1 - k];
        }
        value = staying * value + moving * steps / (steps - 1) * after;
        row[direction > 0 ? k : steps - 1 - k] = value;
      }
    }
  }
}
