package org.wearbench.parts.environments;

import java.util.Arrays;
import org.wearbench.support.load.LoadChain;

/**
 * The joint law of the load and of the run of a clock, in steps, at the start of a step. Atoms that
 * fall in one cell are merged into two with their mean and variance, so the law does not blur
 * however many steps it takes.
 *
 * @param atoms for each load, pairs of a chance and a run
 */
record ClockLaw(double[][] atoms) {
  /**
   * The cells cover at most so many standard deviations each way; the two outer ones take the rest.
   */
  private static final double REACH = 6;

  /** Atoms that differ by less than this share of a cell are one. */
  private static final double SAME = 1e-6;

  static ClockLaw start(LoadChain loads, int load) {
    double[][] atoms = new double[loads.states()][0];
    atoms[load] = new double[] {1, 0};
    return new ClockLaw(atoms);
  }

  /** The law one step later. */
  ClockLaw next(LoadChain loads, double[] speeds, int cells) {
    double mean = 0;
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    for (int load = 0; load < atoms.length; load++) {
      for (int i = 0; i < atoms[load].length; i += 2) {
        double run = atoms[load][i + 1] + speeds[load];
        mean += atoms[load][i] * run;
        low = Math.min(low, run);
        high = Math.max(high, run);
      }
    }
    double variance = 0;
    for (int load = 0; load < atoms.length; load++) {
      for (int i = 0; i < atoms[load].length; i += 2) {
        double distance = atoms[load][i + 1] + speeds[load] - mean;
        variance += atoms[load][i] * distance * distance;
      }
    }
    // On a scale of logarithms, speeds that differ a hundredfold are all resolved.
    double reach = REACH * Math.sqrt(variance) / mean;
    double from = Math.log(Math.max(low, mean * Math.exp(-reach)));
    double width = (Math.log(Math.min(high, mean * Math.exp(reach))) - from) / cells;
    double[][][] sums = new double[atoms.length][3][cells];
    double[] origins = new double[cells];
    for (int load = 0; load < atoms.length; load++) {
      for (int i = 0; i < atoms[load].length; i += 2) {
        double run = atoms[load][i + 1] + speeds[load];
        int cell =
            width > 0 ? (int) Math.max(0, Math.min(cells - 1, (Math.log(run) - from) / width)) : 0;
        origins[cell] = origins[cell] == 0 ? run : origins[cell];
        double offset = run - origins[cell];
        for (int to = 0; to < atoms.length; to++) {
          double chance = atoms[load][i] * loads.transitions()[load][to];
          sums[to][0][cell] += chance;
          sums[to][1][cell] += chance * offset;
          sums[to][2][cell] += chance * offset * offset;
        }
      }
    }
    double least = low;
    return new ClockLaw(
        Arrays.stream(sums)
            .map(each -> merged(each, origins, SAME * width, least))
            .toArray(double[][]::new));
  }

  private static double[] merged(double[][] sums, double[] origins, double same, double least) {
    double[] atoms = new double[4 * origins.length];
    int size = 0;
    for (int cell = 0; cell < origins.length; cell++) {
      double chance = sums[0][cell];
      if (chance < Double.MIN_NORMAL) {
        continue;
      }
      double offset = sums[1][cell] / chance;
      double centre = origins[cell] + offset;
      double spread =
          Math.min(
              centre - least, Math.sqrt(Math.max(0, sums[2][cell] / chance - offset * offset)));
      int count = spread > same * centre ? 2 : 1;
      for (int side = 0; side < count; side++) {
        atoms[size++] = chance / count;
        atoms[size++] = count == 1 ? centre : centre + (2 * side - 1) * spread;
      }
    }
    return Arrays.copyOf(atoms, size);
  }
}
