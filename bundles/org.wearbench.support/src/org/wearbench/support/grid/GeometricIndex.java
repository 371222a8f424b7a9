package org.wearbench.support.grid;

/**
 * Indexes a table by counts from 0: one by one at first, and then at a fixed number of points in
 * each doubling, so that the table stays small however far it goes.
 *
 * @param bits each doubling holds 2 to this power of points
 */
public record GeometricIndex(int bits) {
  /** The index of the last point that is not beyond a count. */
  public int index(long count) {
    int shift = Math.max(0, Long.SIZE - 1 - Long.numberOfLeadingZeros(count) - bits);
    return (shift << bits) + (int) (count >> shift);
  }

  /** The count at a point. */
  public long count(int index) {
    int shift = Math.max(0, (index >> bits) - 1);
    return (long) (index - (shift << bits)) << shift;
  }

  /** How far a count lies from the point of an index towards the next, from 0 to 1. */
  public double share(int index, double count) {
    long below = count(index);
    return (count - below) / (count(index + 1) - below);
  }
}
