package org.wearbench.analyses.smallsamples.changepoint;

import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * The test statistics that combine all the splits of a series (Paroissin 2015, 5.1.1). Most are not
 * centred, so none follows a tabulated law.
 */
enum ChangeStatistic {
  MAX_CENTRED(cut -> largest(cut, cut::centred)),
  MAX(cut -> largest(cut, split -> cut.statistics()[split] / Math.sqrt(cut.variance(split)))),
  CHI2(cut -> sum(cut, split -> square(cut.statistics()[split]) / cut.variance(split))),
  CHI2_SECOND(cut -> sum(cut, split -> square(cut.statistics()[split] / cut.variance(split)))),
  QUADRATIC(cut -> cut.splits().product(observed(cut), observed(cut))),
  LINEAR(
      cut ->
          cut.splits().product(cut.splits()::mean, observed(cut))
              / cut.splits().product(cut.splits()::mean, cut.splits()::mean)),
  /** Two-sided, and for exponential lives only. */
  LIKELIHOOD_RATIO(cut -> largest(cut, split -> likelihoodRatio(cut, split)));

  private final ToDoubleFunction<SplitStatistics.SplitSeries> formula;

  ChangeStatistic(ToDoubleFunction<SplitStatistics.SplitSeries> formula) {
    this.formula = formula;
  }

  double of(SplitStatistics.SplitSeries cut) {
    return formula.applyAsDouble(cut);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** How strongly one split shows a change, as this statistic measures it. */
  double evidence(SplitStatistics.SplitSeries cut, int split) {
    return this == LIKELIHOOD_RATIO ? likelihoodRatio(cut, split) : cut.centred(split);
  }

  private static double likelihoodRatio(SplitStatistics.SplitSeries cut, int split) {
    int n = cut.splits().length;
    int k = cut.splits().first + split;
    double mean = (cut.before()[split] + cut.after()[split]) / n;
    return -2
        * (k * Math.log(cut.before()[split] / k / mean)
            + (n - k) * Math.log(cut.after()[split] / (n - k) / mean));
  }

  private static IntToDoubleFunction observed(SplitStatistics.SplitSeries cut) {
    return k -> cut.statistics()[k - cut.splits().first];
  }

  private static double largest(SplitStatistics.SplitSeries cut, IntToDoubleFunction term) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int split = 0; split < cut.splits().count; split++) {
      largest = Math.max(largest, term.applyAsDouble(split));
    }
    return largest;
  }

  private static double sum(SplitStatistics.SplitSeries cut, IntToDoubleFunction term) {
    double sum = 0;
    for (int split = 0; split < cut.splits().count; split++) {
      sum += term.applyAsDouble(split);
    }
    return sum;
  }

  private static double square(double x) {
    return x * x;
  }
}
