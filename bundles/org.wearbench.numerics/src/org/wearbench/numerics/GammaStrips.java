package org.wearbench.numerics;

import org.apache.commons.numbers.gamma.Gamma;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.numerics.internal.FastExp;

/**
 * Draws from the density x^power·exp(−x), for a power from 0 up to 1, exactly: by rejection from
 * vertical strips of equal area. One table serves a narrow band of powers. Its strips cover the
 * density of each, and the lower part of a strip lies under them all. About 96 draws in 100 fall
 * there, and cost one random number and no logarithm.
 */
final class GammaStrips {
  private static final int BANDS = 64;

  /** Filled on demand. Threads that race build equal tables, whose fields are final. */
  private static final @Nullable GammaStrips[] TABLES = new GammaStrips[BANDS];

  /** From its lowest bits up, a random number gives a strip, a height in it, and a place across. */
  private static final int STRIP_BITS = 9;

  private static final int HEIGHT_BITS = 11;
  private static final int STRIPS = 1 << STRIP_BITS;
  private static final int HEIGHTS = 1 << HEIGHT_BITS;
  private static final long PLACE_BITS = -1L << STRIP_BITS + HEIGHT_BITS;

  private final double least;
  private final double greatest;
  private final double area;

  /** The strip that stands for the tail, under an exponential. Any later ones are empty. */
  private final int tail;

  /** The left edge of each strip. That of the first may be negative. */
  private final double[] edges = new double[STRIPS];

  /** How many of the heights in each strip are under every density. */
  private final short[] sure = new short[STRIPS];

  private GammaStrips(int band) {
    least = (double) band / BANDS;
    greatest = (band + 1.0) / BANDS;
    double trial = Gamma.value(1 + least) / STRIPS;
    int last = layOut(trial);
    while (last >= STRIPS) {
      trial *= (last + 1.0) / STRIPS;
      last = layOut(trial);
    }
    area = trial;
    tail = last;
    for (int strip = 0; strip < tail; strip++) {
      double left = edges[strip];
      double right = edges[strip + 1];
      sure[strip] =
          (short) (HEIGHTS * Math.min(lowest(left), lowest(right)) * (right - left) / area);
    }
  }

  /** The table for a power from 0 up to 1, which is excluded. */
  static GammaStrips of(double power) {
    int band = (int) (power * BANDS);
    GammaStrips strips = TABLES[band];
    if (strips == null) {
      strips = new GammaStrips(band);
      TABLES[band] = strips;
    }
    return strips;
  }

  /**
   * Lays strips of an area outwards from the peak, each as high as its inner edge needs.
   *
   * @return the number of the tail's strip, which may be too great for the table
   */
  private int layOut(double each) {
    int strip = 0;
    for (double edge = least; edge > 0; strip++) {
      edge -= each / highest(edge);
    }
    edges[strip] = least;
    for (int left = strip; left > 0; left--) {
      edges[left - 1] = edges[left] - each / highest(edges[left]);
    }
    for (double edge = least; edge <= 1 || highest(edge) > each * decay(edge); ) {
      edge += each / highest(edge);
      if (++strip < STRIPS) {
        edges[strip] = edge;
      }
    }
    return strip;
  }

  private double highest(double x) {
    return density(x < 1 ? least : greatest, x);
  }

  private double lowest(double x) {
    return density(x < 1 ? greatest : least, x);
  }

  /** Beyond a place above 1, every density falls at least at this exponential rate. */
  private double decay(double x) {
    return 1 - greatest / x;
  }

  private static double density(double power, double x) {
    if (x <= 0) {
      return x == 0 && power == 0 ? 1 : 0;
    }
    return FastExp.of(power * Math.log(x) - x);
  }

  /** Whether some random bits are accepted for every power of the band. */
  boolean surely(long bits) {
    return height(bits) < sure[strip(bits)];
  }

  /** A draw for a power of this band, starting from bits that were not surely accepted. */
  double complete(double power, long first, RandomStream random) {
    double draw = tested(power, first, random);
    while (draw < 0) {
      long bits = random.nextLong();
      draw = surely(bits) ? place(bits) : tested(power, bits, random);
    }
    return draw;
  }

  /** The draw that some bits give; −1 if it is rejected. */
  private double tested(double power, long bits, RandomStream random) {
    int strip = strip(bits);
    double share = (height(bits) + random.uniform()) / HEIGHTS;
    if (strip < tail) {
      double x = place(bits);
      if (share * area < (edges[strip + 1] - edges[strip]) * density(power, x)) {
        return x;
      }
    } else if (strip == tail) {
      double rate = decay(edges[tail]);
      double beyond = random.exponential();
      double x = edges[tail] + beyond / rate;
      if (share * area * rate * Math.exp(-beyond) < density(power, x)) {
        return x;
      }
    }
    return -1;
  }

  /** The place that some bits name, in a strip before the tail. */
  double place(long bits) {
    double left = edges[strip(bits)];
    return left + (edges[strip(bits) + 1] - left) * RandomStream.uniform(bits & PLACE_BITS);
  }

  private static int strip(long bits) {
    return (int) bits & STRIPS - 1;
  }

  private static int height(long bits) {
    return (int) bits >>> STRIP_BITS & HEIGHTS - 1;
  }
}
