package org.wearbench.support.faulttree;

/** The chance that a basic event has happened. */
public sealed interface EventLaw {
  /** A switch that is set before the analysis. It belongs to no cut set. */
  record House(boolean happened) implements EventLaw {}

  /** The same chance at all times. */
  record Constant(double chance) implements EventLaw {}

  /** 1 − exp(−((t − delay)/scale)^shape) from the delay on. The exponential law has shape 1. */
  record Timed(double shape, double scale, double delay) implements EventLaw {
    /** The chance by a time. */
    public double at(double time) {
      return -Math.expm1(-Math.pow(Math.max(0, time - delay) / scale, shape));
    }
  }
}
