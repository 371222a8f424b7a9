package org.wearbench.analyses.smallsamples.charts;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.wearbench.analyses.smallsamples.IntegerBisection;
import org.wearbench.analyses.smallsamples.SamplingDistribution;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;

/**
 * A chart that signals when Savage's sum is small. Its run lengths are simulated.
 *
 * @param least the smallest shortfall that signals
 */
record SavageDesign(SavageStatistic savage, double least, SamplingDistribution unchanged)
    implements ChartDesign {
  private static final int RUNS = 1000;

  /**
   * A simulated run stops at this many times the inverse of the false-alarm rate, or at the cap on
   * its lives.
   */
  private static final double PATIENCE = 500;

  private static final double MOST_LIVES = 1e6;

  /** False-alarm rates are searched in steps of this ratio. */
  private static final double STEP = 0.97;

  static SavageDesign of(SavageStatistic savage, Values values) {
    SamplingDistribution law = savage.law(LehmannAlternative.NONE);
    if (values.has(ControlChart.LIMIT)) {
      double least = -values.number(ControlChart.LIMIT);
      if (law.atLeast(least).value() == 0) {
        throw new Problem(
            ControlChart.LIMIT,
            "Savage's sum is never, or hardly ever, as small as this limit. Raise it.");
      }
      return new SavageDesign(savage, least, law);
    }
    if (!values.has(ControlChart.RUN_LENGTH)) {
      return atRate(savage, law, ControlChart.falseAlarmRate(values))
          .orElseThrow(() -> unreachable(ControlChart.FALSE_ALARM_RATE));
    }
    // The mean run length is at least the inverse of the rate, so the search starts from the rate
    // that is surely enough.
    double wanted = values.number(ControlChart.RUN_LENGTH);
    int steps = (int) Math.ceil(-Math.log(wanted) / Math.log(STEP));
    int found =
        IntegerBisection.first(
            1,
            steps,
            step ->
                atRate(savage, law, Math.pow(STEP, step))
                    .map(design -> design.reaches(wanted))
                    .orElse(true));
    return atRate(savage, law, Math.pow(STEP, found))
        .orElseThrow(() -> unreachable(ControlChart.RUN_LENGTH));
  }

  private static Optional<SavageDesign> atRate(
      SavageStatistic savage, SamplingDistribution law, double rate) {
    return law.next(law.critical(rate)).stream()
        .mapToObj(least -> new SavageDesign(savage, least, law))
        .findAny();
  }

  private static Problem unreachable(String aim) {
    return new Problem(
        aim,
        "No limit can be shown to give so few false alarms with these sizes. Ask for less in "
            + aim
            + ", or use larger samples.");
  }

  private boolean reaches(double wanted) {
    return runLength(LehmannAlternative.NONE, new ResultBuilder(Units.NONE)).mean().value()
        >= wanted;
  }

  @Override
  public double limit() {
    return -least;
  }

  @Override
  public double statistic(int[] below) {
    return -savage.shortfall(below);
  }

  @Override
  public boolean signals(int[] below) {
    return !SamplingDistribution.exceeds(least, savage.shortfall(below));
  }

  @Override
  public Approximation pValue(int[] below) {
    return unchanged.pValue(savage.shortfall(below));
  }

  @Override
  public Approximation alarmRate(LehmannAlternative shift) {
    return (shift.equals(LehmannAlternative.NONE) ? unchanged : savage.law(shift)).atLeast(least);
  }

  @Override
  public RunLength runLength(LehmannAlternative shift, ResultBuilder remarks) {
    double cap =
        Math.ceil(
            Math.min(
                PATIENCE / unchanged.atLeast(least).value(), MOST_LIVES / savage.sizes.batch()));
    List<Double> lengths =
        savage.run.parallel(
            RUNS,
            index -> {
              savage.run.progress("Simulating runs", (double) index / RUNS);
              RandomStream random = savage.run.stream("Savage runs", index);
              double[] reference = savage.reference(random);
              double batches = 1;
              while (batches < cap
                  && SamplingDistribution.exceeds(least, savage.batch(reference, shift, random))) {
                batches++;
              }
              return batches;
            });
    DescriptiveStatistics sample = new DescriptiveStatistics();
    lengths.forEach(sample::addValue);
    double median = Math.ceil(sample.getPercentile(50));
    if (savage.sizes.endless(this::signals, shift)) {
      return new RunLength(Approximation.exact(Double.POSITIVE_INFINITY), median);
    }
    long stopped = lengths.stream().filter(length -> length >= cap).count();
    if (stopped > 0) {
      remarks.warn(
          "Under \""
              + shift.label()
              + "\", "
              + stopped
              + " of "
              + Digits.of(RUNS)
              + " simulated runs were stopped at "
              + Digits.of(cap)
              + " batches, so the run length is understated.");
    }
    remarks.info(
        "Run lengths come from "
            + Digits.of(RUNS)
            + " simulated runs, each with its own reference sample.");
    return new RunLength(
        Approximation.sampled(sample.getMean(), sample.getStandardDeviation() / Math.sqrt(RUNS)),
        median);
  }

  @Override
  public String rule() {
    return "the sum of its Savage scores is " + Digits.of(limit(), 6) + " or less";
  }
}
