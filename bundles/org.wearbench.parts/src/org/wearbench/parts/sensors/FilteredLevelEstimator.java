package org.wearbench.parts.sensors;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.support.filter.FilterFactory;
import org.wearbench.support.filter.LevelFilter;

/** Estimates the level of a simulated unit by filtering all its readings. */
final class FilteredLevelEstimator implements LevelEstimator {
  private final FilterFactory filters;
  private final LevelFilter filter;

  FilteredLevelEstimator(FilterFactory filters, LevelFilter filter) {
    this.filters = filters;
    this.filter = filter;
  }

  @Override
  public void restart(long seed) {
    filter.restart(seed);
  }

  @Override
  public void pass(double from, double to, int load) {
    filter.predict(from, to, load);
  }

  /**
   * A lost track is not reported: the filter recovers, and what that costs is part of the policy's
   * cost.
   */
  @Override
  public void read(double signal) {
    filter.correct(signal);
  }

  @Override
  public void reduce(double retained) {
    filter.reduce(retained);
  }

  @Override
  public double level() {
    return filter.distribution().mean();
  }

  @Override
  public LifeLaw remainingLife(double age, int load) {
    return filters.lifeTable().of(age, filter.distribution(), load);
  }
}
