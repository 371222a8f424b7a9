package org.wearbench.ui.charts;

import static org.wearbench.ui.charts.AxisLine.LINE;
import static org.wearbench.ui.charts.AxisLine.TIP;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.wearbench.report.chart.Ticks;

/**
 * Round values along a logarithmic axis, or one of probability paper. SWTChart ticks every digit of
 * every decade, which suits neither many decades nor a part of one.
 */
record LogTicks(VisibleAxis scale, List<Double> values, boolean horizontal) {
  private static final List<int[]> DIGITS =
      List.of(
          new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9},
          new int[] {1, 2, 3, 5},
          new int[] {1, 2, 5},
          new int[] {1, 3});
  private static final int GAP_ACROSS = 46;
  private static final int GAP_UP = 22;

  private static final int FEWEST = 3;

  /** As many as can be read on an axis of this length; none if it is even. */
  static LogTicks of(VisibleAxis scale, int pixels, boolean horizontal) {
    if (!scale.extent().uneven()) {
      return new LogTicks(scale, List.of(), horizontal);
    }
    if (scale.axis().scale().probability()) {
      double[] percents =
          Ticks.percentages(
              scale.axis().scale(),
              scale.valueAt(0),
              scale.valueAt(1),
              (double) (horizontal ? GAP_ACROSS : GAP_UP) / Math.max(1, pixels));
      return new LogTicks(scale, Arrays.stream(percents).boxed().toList(), horizontal);
    }
    double from = scale.span().from() / Math.log(10);
    double to = scale.span().to() / Math.log(10);
    double gap = (to - from) * (horizontal ? GAP_ACROSS : GAP_UP) / Math.max(1, pixels);
    List<Double> values =
        DIGITS.stream()
            .filter(digits -> leastGap(digits) >= gap)
            .findFirst()
            .map(digits -> multiples(digits, 1, from, to))
            .orElseGet(() -> multiples(new int[] {1}, (int) Math.ceil(gap), from, to));
    if (to - from < 1) {
      List<Double> even = even(Math.pow(10, from), Math.pow(10, to), gap);
      values = even.size() > values.size() || values.size() < FEWEST ? even : values;
    }
    return new LogTicks(scale, values, horizontal);
  }

  private static double leastGap(int[] digits) {
    return IntStream.range(0, digits.length)
        .mapToDouble(i -> Math.log10((i + 1 < digits.length ? digits[i + 1] : 10.0) / digits[i]))
        .min()
        .orElseThrow();
  }

  private static List<Double> multiples(int[] digits, int stride, double from, double to) {
    return IntStream.rangeClosed((int) Math.floor(from), (int) Math.floor(to))
        .filter(power -> power % stride == 0)
        .boxed()
        .flatMap(power -> Arrays.stream(digits).mapToObj(digit -> digit * Math.pow(10, power)))
        .filter(value -> from <= Math.log10(value) && Math.log10(value) <= to)
        .toList();
  }

  /** Equal steps, which lie closest together at the upper end. */
  private static List<Double> even(double low, double high, double gap) {
    double least = high * -Math.expm1(-gap * Math.log(10));
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(digit -> digit * decade)
            .filter(each -> each >= least)
            .findFirst()
            .orElse(10 * decade);
    return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
        .mapToObj(count -> count * step)
        .toList();
  }

  List<String> labels() {
    return values.stream().map(scale::tick).toList();
  }

  /** Draws the lines across the plot area. */
  void paintGrid(GC gc, Point size) {
    gc.setForeground(ChartColours.GRID);
    gc.setLineAttributes(new LineAttributes(1));
    for (double value : values) {
      int at = pixel(value, size.x, size.y);
      if (horizontal) {
        gc.drawLine(at, 0, at, size.y);
      } else {
        gc.drawLine(0, at, size.x, at);
      }
    }
  }

  /** Draws the axis beside the plot area, on a canvas of this width. */
  void paintAxis(GC gc, Rectangle plot, int width) {
    if (!scale.extent().uneven()) {
      return;
    }
    AxisLine.paint(
        gc,
        plot,
        horizontal,
        values.stream().mapToInt(value -> pixel(value, plot.width, plot.height)));
    int bottom = plot.y + plot.height;
    List<String> labels = labels();
    int taken = Integer.MIN_VALUE;
    for (int i = 0; i < labels.size(); i++) {
      int at = pixel(values.get(i), plot.width, plot.height);
      Point size = gc.stringExtent(labels.get(i));
      if (horizontal) {
        int left = Math.min(plot.x + at - size.x / 2, width - size.x);
        if (left > taken) {
          gc.drawString(labels.get(i), left, bottom + 2 * TIP - LINE, true);
          taken = left + size.x + TIP;
        }
      } else {
        gc.drawString(
            labels.get(i),
            plot.x - TIP - 2 * LINE - size.x,
            Math.max(0, plot.y + at - size.y / 2),
            true);
      }
    }
  }

  private int pixel(double value, int width, int height) {
    return (int)
        Math.round(horizontal ? width * scale.share(value) : height * (1 - scale.share(value)));
  }
}
