package org.wearbench.parts.sensors;

/** What decisions are taken on. */
enum DecisionBasis {
  /** The level as a filter estimates it. */
  FILTERED,
  /** The true level: a bound that no sensor can beat. */
  TRUE,
  /** The last reading, at face value. */
  RAW
}
