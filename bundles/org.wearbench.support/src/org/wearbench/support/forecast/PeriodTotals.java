package org.wearbench.support.forecast;

import java.util.Arrays;
import org.wearbench.core.policy.Criterion;

/** Sums of some measures, for each period of a forecast and over its horizon. Not thread-safe. */
public final class PeriodTotals {
  /** The measure of failures, whether they are repaired, replaced or left. */
  public static final int FAILURES = 0;

  /** The measure of renewals, planned or after a failure. */
  public static final int REPLACEMENTS = 1;

  /** The measure of cost, at present value. */
  public static final int COST = 2;

  /** The first of the {@link ForecastSource#furtherMeasures}. */
  public static final int FURTHER = 3;

  private final ForecastPeriods periods;
  private final int width;
  private final double[] sums;

  /** Sums of 0, for so many measures in all. */
  public PeriodTotals(ForecastPeriods periods, int measures) {
    this.periods = periods;
    width = periods.count() + 1;
    sums = new double[measures * width];
  }

  /** The periods. */
  public ForecastPeriods periods() {
    return periods;
  }

  /** Adds an amount at a time. At the horizon or later it is left out. */
  public void add(int measure, double time, double amount) {
    if (periods.holds(time)) {
      addIn(measure, periods.indexOf(time), amount);
    }
  }

  /** Adds an amount in a period. */
  public void addIn(int measure, int period, double amount) {
    sums[place(measure, period)] += amount;
    sums[totalPlace(measure)] += amount;
  }

  /** Adds the present value of a price that is paid at a time. */
  public void pay(double time, double price, Criterion criterion) {
    if (price != 0) {
      add(COST, time, price * Math.exp(-criterion.discountRate() * time));
    }
  }

  /** Adds the present value of a cost rate that is paid between two times. */
  public void payBetween(double from, double to, double rate, Criterion criterion) {
    if (rate != 0 && periods.holds(from)) {
      for (int i = periods.indexOf(from); i < width - 1 && periods.start(i) < to; i++) {
        addIn(
            COST,
            i,
            rate * criterion.worth(Math.max(from, periods.start(i)), Math.min(to, periods.end(i))));
      }
    }
  }

  /** Sets every sum to 0. */
  public void clear() {
    Arrays.fill(sums, 0);
  }

  /** Every sum, itself and not a copy: measure by measure, the periods and then their total. */
  public double[] sums() {
    return sums;
  }

  /** Where a period of a measure stands among the {@link #sums}. */
  public int place(int measure, int period) {
    return measure * width + period;
  }

  /** Where the total of a measure stands. */
  public int totalPlace(int measure) {
    return place(measure, width - 1);
  }

  /** The total of a measure over the horizon. */
  public double total(int measure) {
    return sums[totalPlace(measure)];
  }
}
