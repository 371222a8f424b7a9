package org.wearbench.core.life;

import java.util.Arrays;
import java.util.List;
import org.wearbench.core.Lazy;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Logs;
import org.wearbench.numerics.internal.FastExp;

/**
 * Lives under differing conditions, in columns, as they enter the likelihood of an accelerated
 * failure time model (Meeker and Escobar 1998, section 17.3). Equal neighbours share a row.
 * Thread-safe.
 */
final class AcceleratedLives {
  /** Rows are summed in blocks, since the rounding of one long sum would blur the curvature. */
  private static final int BLOCK = 1024;

  private final double[] lower;
  private final double[] upper;
  private final double[] entry;
  private final double[] counts;
  private final double[][] terms;

  /**
   * For a life observed from new, 1 if it failed at a known age and 0 if it runs on; −1 for any
   * other. As a factor it spares a branch that no processor could predict.
   */
  private final byte[] failures;

  private final Lazy<double[]> logAges;
  private int size;

  AcceleratedLives(List<LifetimeData.Life> lives, AccelerationModel acceleration) {
    lower = new double[lives.size()];
    upper = new double[lives.size()];
    entry = new double[lives.stream().anyMatch(life -> life.entry() > 0) ? lives.size() : 0];
    counts = new double[lives.size()];
    failures = new byte[lives.size()];
    terms = new double[acceleration.size()][lives.size()];
    for (LifetimeData.Life life : lives) {
      if (life.count() > 0) {
        add(life, acceleration.terms(life.covariates()));
      }
    }
    double[] ages = lower;
    logAges = new Lazy<>(() -> Grids.map(ages, Math::log));
  }

  private void add(LifetimeData.Life life, double[] own) {
    lower[size] = Math.max(life.lower(), life.entry());
    upper[size] = life.exact() ? lower[size] : life.upper();
    if (entry.length > 0) {
      entry[size] = life.entry();
    }
    boolean plain = life.entry() == 0 && lower[size] > 0 && (life.exact() || !life.failed());
    failures[size] = (byte) (!plain ? -1 : life.exact() ? 1 : 0);
    int last = size - 1;
    boolean repeated =
        last >= 0
            && lower[last] == lower[size]
            && upper[last] == upper[size]
            && entry(last) == life.entry();
    for (int j = 0; j < own.length; j++) {
      terms[j][size] = own[j];
      repeated = repeated && terms[j][last] == own[j];
    }
    counts[repeated ? last : size++] += life.count();
  }

  /** The number of densities and tails in a likelihood. */
  int terms() {
    int count = size;
    for (int i = 0; i < size; i++) {
      count += (entry(i) > 0 ? 1 : 0) + (lower[i] < upper[i] && Double.isFinite(upper[i]) ? 1 : 0);
    }
    return count;
  }

  /** That of {@link LifeSample#logLikelihood}, with each life stretched by its own factor. */
  double logLikelihood(ParametricLife law, double[] effects) {
    double[] logFactors = new double[Math.min(size, BLOCK)];
    double sum = 0;
    for (int from = 0; from < size; from += BLOCK) {
      int length = Math.min(BLOCK, size - from);
      logFactors(effects, from, length, logFactors);
      sum +=
          law instanceof WeibullLife weibull
              ? weibullBlock(weibull, from, length, logFactors)
              : block(law, from, length, logFactors);
    }
    return sum;
  }

  /** Whether some effects bring all lives to one age, at which every unit might have failed. */
  boolean identicalUnder(double[] effects) {
    double[] logFactors = new double[size];
    logFactors(effects, 0, size, logFactors);
    double latestAlive = 0;
    double earliestDead = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double factor = Math.exp(logFactors[i]);
      latestAlive = Math.max(latestAlive, lower[i] / factor);
      earliestDead = Math.min(earliestDead, upper[i] / factor);
    }
    return Double.isFinite(earliestDead) && TiedAges.notAfter(latestAlive, earliestDead);
  }

  private void logFactors(double[] effects, int from, int length, double[] sums) {
    Arrays.fill(sums, 0);
    for (int j = 0; j < terms.length; j++) {
      double[] column = terms[j];
      for (int i = 0; i < length; i++) {
        sums[i] += effects[j] * column[from + i];
      }
    }
  }

  private double block(ParametricLife law, int from, int length, double[] logFactors) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += counts[from + i] * logChance(law, from + i, logFactors[i]);
    }
    return sum;
  }

  /** A dated life that was observed from new takes one exponential. */
  private double weibullBlock(WeibullLife law, int from, int length, double[] logFactors) {
    double[] logs = logAges.get();
    double logScale = Math.log(law.scale());
    double logShape = Math.log(law.shape());
    double sum = 0;
    for (int row = from; row < from + length; row++) {
      if (failures[row] >= 0) {
        double score = law.shape() * (logs[row] - logFactors[row - from] - logScale);
        sum += counts[row] * (failures[row] * (logShape + score - logs[row]) - FastExp.of(score));
      } else {
        sum += counts[row] * logChance(law, row, logFactors[row - from]);
      }
    }
    return sum;
  }

  private double logChance(ParametricLife law, int row, double logFactor) {
    double factor = Math.exp(logFactor);
    double age = lower[row] / factor;
    double unseen = entry(row) > 0 ? law.logReliability(entry(row) / factor) : 0;
    if (lower[row] == upper[row]) {
      return law.logDensity(age) - logFactor - unseen;
    }
    if (upper[row] == Double.POSITIVE_INFINITY) {
      return law.logReliability(age) - unseen;
    }
    return Logs.subtract(
            age == 0 ? 0 : law.logReliability(age), law.logReliability(upper[row] / factor))
        - unseen;
  }

  private double entry(int row) {
    return entry.length == 0 ? 0 : entry[row];
  }
}
