package org.wearbench.simulators.montecarlo;

/** The sums of a unit's control variates over cycles, with those of their powers. */
final class ControlSums {
  /**
   * A control is trusted once its variance is shared among this many cycles. With fewer, its mean
   * of 0 rests on events that the sample has hardly seen.
   */
  private static final double FEWEST_CYCLES = 10;

  private double[] sums = {};
  private double[] squares = {};
  private double[] fourths = {};

  /** Enters one cycle. */
  void add(double[] controls) {
    hold(controls.length);
    for (int i = 0; i < controls.length; i++) {
      double square = controls[i] * controls[i];
      sums[i] += controls[i];
      squares[i] += square;
      fourths[i] += square * square;
    }
  }

  void add(ControlSums other) {
    hold(other.size());
    for (int i = 0; i < other.size(); i++) {
      sums[i] += other.sums[i];
      squares[i] += other.squares[i];
      fourths[i] += other.fourths[i];
    }
  }

  int size() {
    return sums.length;
  }

  double sum(int control) {
    return control < size() ? sums[control] : 0;
  }

  /** Whether a control varies in enough cycles, and its sum is within so many errors of 0. */
  boolean wellSampled(int control, double errors) {
    return squares[control] * squares[control] > FEWEST_CYCLES * fourths[control]
        && sums[control] * sums[control] < errors * errors * squares[control];
  }

  private void hold(int size) {
    if (size > sums.length) {
      sums = new double[size];
      squares = new double[size];
      fourths = new double[size];
    }
  }
}
