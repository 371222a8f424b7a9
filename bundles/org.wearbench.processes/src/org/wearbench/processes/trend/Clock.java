package org.wearbench.processes.trend;

/** The time on which wear runs: a function Λ of age that starts at 0 and never falls. */
public interface Clock {
  /** Λ(to) − Λ(from). */
  double span(double from, double to);

  /** The time after an age in which Λ gains a span. */
  double duration(double from, double span);

  /** Whether Λ is proportional to age. */
  default boolean steady() {
    return false;
  }

  /** Whether Λ is known never to slow down. */
  default boolean convex() {
    return steady();
  }
}
