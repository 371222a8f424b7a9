package org.wearbench.support.chain;

/**
 * The law of the level of a unit that may have stopped working, and the means of its past.
 *
 * @param at the masses at the nodes of a mesh, which sum to the chance that it works; do not change
 *     them
 * @param uptime the time for which it has worked
 * @param shocks the number of counted shocks that it has met while working
 */
public record LevelDistribution(double[] at, double uptime, double shocks) {
  /** A mass at one of so many nodes, with no past. */
  public static LevelDistribution atNode(int node, int size, double mass) {
    double[] at = new double[size];
    at[node] = mass;
    return new LevelDistribution(at, 0, 0);
  }

  /** The chance that the unit works. */
  public double total() {
    double sum = 0;
    for (double part : at) {
      sum += part;
    }
    return sum;
  }

  /** The sum of the sizes of the masses. Once it is negligible, so is all that can still happen. */
  public double size() {
    double sum = 0;
    for (double part : at) {
      sum += Math.abs(part);
    }
    return sum;
  }

  /** The mean of a function of the level, counted as 0 for a unit that has stopped. */
  public double mean(double[] values) {
    double sum = 0;
    for (int i = 0; i < at.length; i++) {
      sum += at[i] * values[i];
    }
    return sum;
  }

  /** A weighted sum of this and another. */
  public LevelDistribution mix(double weight, LevelDistribution other, double otherWeight) {
    return new LevelDistribution(
        mix(weight, at, otherWeight, other.at),
        weight * uptime + otherWeight * other.uptime,
        weight * shocks + otherWeight * other.shocks);
  }

  static double[] mix(double weight, double[] one, double otherWeight, double[] other) {
    double[] sum = new double[one.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = weight * one[i] + otherWeight * other[i];
    }
    return sum;
  }
}
