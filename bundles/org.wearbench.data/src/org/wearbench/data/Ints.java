package org.wearbench.data;

/**
 * A list of whole numbers, held two to a slot of a {@link Doubles}. Each lies between 0 and 2^26.
 */
final class Ints {
  static final int LIMIT = 1 << 26;
  private final Doubles pairs = new Doubles();
  private int size;

  void add(int value) {
    if (size % 2 == 0) {
      pairs.add(value);
    } else {
      pairs.set(size / 2, pairs.get(size / 2) + (double) value * LIMIT);
    }
    size++;
  }

  int get(int index) {
    long pair = (long) pairs.get(index >> 1);
    return (int) ((index & 1) == 0 ? pair % LIMIT : pair / LIMIT);
  }

  int size() {
    return size;
  }

  void release() {
    pairs.release();
  }
}
