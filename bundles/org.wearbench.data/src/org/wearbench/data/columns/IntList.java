package org.wearbench.data.columns;

/**
 * A list of whole numbers, held two to a slot of a {@link DoubleList}. Each lies between 0 and
 * 2^26.
 */
public final class IntList {
  static final int LIMIT = 1 << 26;
  private final DoubleList pairs = new DoubleList();
  private int size;

  public void add(int value) {
    if (size % 2 == 0) {
      pairs.add(value);
    } else {
      pairs.set(size / 2, pairs.get(size / 2) + (double) value * LIMIT);
    }
    size++;
  }

  public int get(int index) {
    long pair = (long) pairs.get(index >> 1);
    return (int) ((index & 1) == 0 ? pair % LIMIT : pair / LIMIT);
  }

  public int size() {
    return size;
  }

  public void release() {
    pairs.release();
  }
}
