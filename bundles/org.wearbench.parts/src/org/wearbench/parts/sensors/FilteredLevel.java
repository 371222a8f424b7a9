package org.wearbench.parts.sensors;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.support.filter.Filter;
import org.wearbench.support.filter.Filters;

/** Believes what a filter makes of all the readings. */
final class FilteredLevel implements Interpreter {
  private final Filters filters;
  private final Filter filter;

  FilteredLevel(Filters filters) {
    this.filters = filters;
    filter = filters.forSimulation();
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
    return filter.cloud().mean();
  }

  @Override
  public LifeLaw remainingLife(double age, int load) {
    return filters.prognosis().of(age, filter.cloud(), load);
  }
}
