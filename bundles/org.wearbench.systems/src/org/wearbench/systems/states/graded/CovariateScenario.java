package org.wearbench.systems.states.graded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;

/**
 * Conditions to come: rows of a month and each covariate's value, joined by straight lines and held
 * after the last.
 */
final class CovariateScenario {
  private static final int MOST_MONTHS = 100_000;
  private final double[][] rows;

  CovariateScenario(double[][] written, int covariates) {
    rows =
        Arrays.stream(written)
            .sorted(Comparator.comparingDouble(row -> row[0]))
            .toArray(double[][]::new);
    if (rows.length == 0 || rows[0].length != covariates + 1) {
      throw new Problem(
          "scenario",
          "Each row of the scenario must hold a month and then the " + covariates + " covariates.");
    }
    if (rows[0][0] != 0
        || end() > MOST_MONTHS
        || Arrays.stream(rows).mapToDouble(row -> row[0]).distinct().count() < rows.length) {
      throw new Problem(
          "scenario",
          "The scenario must begin at month 0, name each month at most once, and end by month "
              + Digits.of(MOST_MONTHS)
              + ".");
    }
  }

  /** The first month from which the conditions change no more. */
  int end() {
    return (int) Math.ceil(rows[rows.length - 1][0]);
  }

  /**
   * A unit's own rows, in order, and from the last of them on the changes of this scenario. The
   * first row also holds before its month.
   */
  CovariateScenario after(double[][] logged) {
    double[] last = logged[logged.length - 1];
    double[] usual = at((int) last[0]);
    List<double[]> all = new ArrayList<>(Arrays.asList(logged));
    if (logged[0][0] > 0) {
      double[] first = logged[0].clone();
      first[0] = 0;
      all.add(first);
    }
    for (double[] row : rows) {
      if (row[0] > last[0]) {
        double[] own = row.clone();
        IntStream.range(1, own.length).forEach(j -> own[j] += last[j] - usual[j - 1]);
        all.add(own);
      }
    }
    return new CovariateScenario(all.toArray(double[][]::new), usual.length);
  }

  double[] at(int month) {
    int place =
        Arrays.binarySearch(rows, new double[] {month}, Comparator.comparingDouble(row -> row[0]));
    int index = place < 0 ? -place - 2 : place;
    double[] before = rows[index];
    double[] after = rows[Math.min(rows.length - 1, index + 1)];
    double share = after[0] > before[0] ? (month - before[0]) / (after[0] - before[0]) : 0;
    return IntStream.range(1, before.length)
        .mapToDouble(j -> before[j] + share * (after[j] - before[j]))
        .toArray();
  }
}
