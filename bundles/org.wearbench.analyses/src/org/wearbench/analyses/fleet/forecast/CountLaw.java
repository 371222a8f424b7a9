package org.wearbench.analyses.fleet.forecast;

/**
 * The law of a total over many independent units, from its mean and variance: binomial, Poisson or
 * negative binomial as their ratio asks (Katz's family).
 *
 * @param dispersion the variance divided by the mean
 */
record CountLaw(double mean, double dispersion) {
  /**
   * Above this mean, and for a count that is more than half certain, a skewed normal law serves.
   */
  private static final double MOST_SUMMED = 50;

  private static final double LEAST_DISPERSION = 0.5;

  /** The count at a probability, whose normal score is given too. */
  double quantile(double probability, double score) {
    if (mean > MOST_SUMMED || dispersion < LEAST_DISPERSION) {
      double sd = Math.sqrt(mean * dispersion);
      // Cornish and Fisher's first term, which must not turn the tails back.
      double skew = Math.max(-sd, Math.min(sd, 2 * dispersion - 1));
      return Math.max(0, Math.rint(mean + sd * score + skew * (score * score - 1) / 6));
    }
    double excess = dispersion - 1;
    double term = Math.exp(-mean * (excess == 0 ? 1 : Math.log1p(excess) / excess));
    int count = 0;
    for (double left = probability - term; left > 0; left -= term) {
      term *= (mean + excess * count) / (dispersion * (count + 1));
      if (!(term > 0)) {
        break;
      }
      count++;
    }
    return count;
  }

  /** The same for a sum of prices, taken as a Poisson number of equal ones. */
  double priceQuantile(double probability, double score) {
    return dispersion == 0
        ? mean
        : dispersion * new CountLaw(mean / dispersion, 1).quantile(probability, score);
  }
}
