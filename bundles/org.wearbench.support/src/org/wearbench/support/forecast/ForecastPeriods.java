package org.wearbench.support.forecast;

/**
 * The periods of a forecast, from time 0. The last is cut short at the horizon. A period holds its
 * start and not its end, so nothing is charged at the horizon itself.
 */
public record ForecastPeriods(double horizon, double length) {
  /** A sum of dates that falls short of a boundary by this share of the horizon is on it. */
  private static final double ROUNDING = 1e-12;

  /** How many there are. */
  public int count() {
    return (int) Math.ceil(horizon * (1 - ROUNDING) / length);
  }

  /** When a period, counted from 0, begins. */
  public double start(int period) {
    return period * length;
  }

  /** When it ends. */
  public double end(int period) {
    return period == count() - 1 ? horizon : start(period + 1);
  }

  /** Whether a time comes before the horizon. */
  public boolean holds(double time) {
    return time < horizon * (1 - ROUNDING);
  }

  /** The period of a time that they {@link #holds hold}. */
  public int indexOf(double time) {
    return Math.min(count() - 1, (int) ((time + ROUNDING * horizon) / length));
  }
}
