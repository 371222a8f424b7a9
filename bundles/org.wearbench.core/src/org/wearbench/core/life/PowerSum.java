package org.wearbench.core.life;

/**
 * Σ count·(age/unit)^k, for any k. Many ages are put in narrow bins of their logarithm, each with
 * its moments, so that a sum costs one exponential and a short Taylor series for each bin. The
 * series is used only where it is exact to rounding.
 */
final class PowerSum {
  private static final int BINS = 256;
  private static final int TERMS = 12;

  /** The first term left out is below REACH^TERMS / TERMS!, which is 1e-16. */
  private static final double REACH = 0.24;

  private final AgeCounts ages;
  private final double[] logs;
  private final double[] moments;
  private final double width;

  PowerSum(AgeCounts ages, double unit) {
    this.ages = ages;
    int size = ages.size();
    logs = new double[size];
    for (int i = 0; i < size; i++) {
      logs[i] = Math.log(ages.age(i) / unit);
    }
    boolean binned = size > BINS * TERMS && logs[size - 1] > logs[0];
    width = binned ? (logs[size - 1] - logs[0]) / (BINS - 1) : Double.POSITIVE_INFINITY;
    moments = new double[binned ? BINS * TERMS : 0];
    double perWidth = 1 / width;
    for (int i = 0; binned && i < size; i++) {
      int bin = (int) ((logs[i] - logs[0]) * perWidth + 0.5);
      double offset = logs[i] - centre(bin);
      double term = ages.count(i);
      for (int j = 0; j < TERMS; j++) {
        moments[bin * TERMS + j] += term;
        term *= offset;
      }
    }
  }

  /** The sum at k, and its derivative in k. */
  record Point(double value, double slope) {}

  /** Σ count·ln(age/unit). */
  double sumOfLogs() {
    double sum = 0;
    for (int i = 0; i < logs.length; i++) {
      sum += ages.count(i) * logs[i];
    }
    return sum;
  }

  Point at(double power) {
    if (power * width / 2 <= REACH) {
      return fromBins(power);
    }
    double value = 0;
    double slope = 0;
    for (int i = 0; i < logs.length; i++) {
      double term = ages.count(i) * Math.exp(power * logs[i]);
      value += term;
      slope += term * logs[i];
    }
    return new Point(value, slope);
  }

  private Point fromBins(double power) {
    double[] coefficients = new double[TERMS];
    coefficients[0] = 1;
    for (int j = 1; j < TERMS; j++) {
      coefficients[j] = coefficients[j - 1] * power / j;
    }
    double value = 0;
    double slope = 0;
    for (int bin = 0; bin < BINS; bin++) {
      double series = moments[bin * TERMS];
      double derivative = 0;
      for (int j = 1; j < TERMS; j++) {
        series += coefficients[j] * moments[bin * TERMS + j];
        derivative += coefficients[j - 1] * moments[bin * TERMS + j];
      }
      double factor = Math.exp(power * centre(bin));
      value += factor * series;
      slope += factor * (centre(bin) * series + derivative);
    }
    return new Point(value, slope);
  }

  private double centre(int bin) {
    return logs[0] + bin * width;
  }
}
