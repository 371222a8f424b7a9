package org.wearbench.support.law;

/**
 * A capability of a simulated unit or its trajectory: sums over its random draws whose mean is
 * exactly 0, however a rule chooses its visits and ends the cycle, and which move with what the
 * cycle costs. A simulator takes their share out of its noise. They have no units.
 */
public interface ControlVariates {
  /** Sets the sums to 0. They run on through a renewal. */
  void clear();

  /** The sums themselves, which are always as many. */
  double[] sums();
}
