package org.wearbench.processes.trend;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A few weighted spans that stand for many in a sum of a smooth function, such as Σ ln Γ(shape·d).
 * Spans that agree in their first eight bits are replaced by the Gauss rule of two nodes that has
 * their first four moments: a relative error near 1e-13.
 */
public record SpanQuadrature(double[] spans, double[] weights) {
  private static final int DROPPED_BITS = 44;

  /** The rule for these positive spans. */
  public static SpanQuadrature of(double[] all) {
    long lowest = Long.MAX_VALUE;
    long highest = 0;
    for (double span : all) {
      lowest = Math.min(lowest, bin(span));
      highest = Math.max(highest, bin(span));
    }
    int bins = (int) Math.max(0, highest - lowest + 1);
    double[] anchors = new double[bins];
    double[] moments = new double[4 * bins];
    for (double span : all) {
      int bin = (int) (bin(span) - lowest);
      if (moments[4 * bin]++ == 0) {
        anchors[bin] = span;
      }
      double offset = span / anchors[bin] - 1;
      moments[4 * bin + 1] += offset;
      moments[4 * bin + 2] += offset * offset;
      moments[4 * bin + 3] += offset * offset * offset;
    }
    DoubleStream.Builder spans = DoubleStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    for (int bin = 0; bin < bins; bin++) {
      double count = moments[4 * bin];
      if (count == 0) {
        continue;
      }
      double mean = moments[4 * bin + 1] / count;
      double variance = moments[4 * bin + 2] / count - mean * mean;
      if (!(variance > Math.ulp(1.0))) {
        spans.add(anchors[bin] * (1 + mean));
        weights.add(count);
        continue;
      }
      double skew =
          (moments[4 * bin + 3] / count - mean * (3 * variance + mean * mean)) / (2 * variance);
      double half = Math.sqrt(skew * skew + variance);
      spans
          .add(anchors[bin] * (1 + mean + skew - half))
          .add(anchors[bin] * (1 + mean + skew + half));
      weights.add(count * (half + skew) / (2 * half)).add(count * (half - skew) / (2 * half));
    }
    return new SpanQuadrature(spans.build().toArray(), weights.build().toArray());
  }

  /** The sum of a function over the spans that the rule stands for. */
  public double sum(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < spans.length; i++) {
      sum += weights[i] * function.applyAsDouble(spans[i]);
    }
    return sum;
  }

  private static long bin(double span) {
    return Double.doubleToRawLongBits(Math.abs(span)) >>> DROPPED_BITS;
  }
}
