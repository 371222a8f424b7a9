package org.wearbench.data.columns;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A list of numbers that grows in small blocks, so that it is never copied and needs no long
 * stretch of free heap.
 */
public final class DoubleList {
  private static final int BITS = 13;
  private static final int MASK = (1 << BITS) - 1;
  private double[][] blocks = {new double[4]};
  private int size;

  public void add(double value) {
    int block = size >> BITS;
    if (block == blocks.length) {
      blocks = Arrays.copyOf(blocks, 2 * block);
    }
    if (block > 0 && (size & MASK) == 0) {
      blocks[block] = new double[MASK + 1];
    } else if (block == 0 && size == blocks[0].length) {
      blocks[0] = Arrays.copyOf(blocks[0], 2 * size);
    }
    set(size++, value);
  }

  public double get(int index) {
    return blocks[index >> BITS][index & MASK];
  }

  public void set(int index, double value) {
    blocks[index >> BITS][index & MASK] = value;
  }

  public int size() {
    return size;
  }

  public DoubleStream known() {
    return IntStream.range(0, size).mapToDouble(this::get).filter(value -> !Double.isNaN(value));
  }

  public void replaceAll(IntToDoubleFunction value) {
    for (int i = 0; i < size; i++) {
      set(i, value.applyAsDouble(i));
    }
  }

  /** Gives the memory back. The list may not be used afterwards. */
  public void release() {
    blocks = new double[0][];
  }
}
