package org.wearbench.ui.charts;

import java.util.Comparator;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Axis;
import org.wearbench.report.NumberStyle;
import org.wearbench.report.TextPage;
import org.wearbench.report.chart.AxisRange;
import org.wearbench.report.chart.AxisRange.Span;
import org.wearbench.swtchart.IAxis;
import org.wearbench.swtchart.LineStyle;
import org.wearbench.swtchart.Range;

/** An axis, and the part of it that is in sight. */
record VisibleAxis(AxisRange extent, Span span, NumberStyle numbers) {

  private static final int TICK_DIGITS = 8;

  /** The least step, in pixels, that SWTChart accepts. */
  private static final int LEAST_STEP = 16;

  private static final int STEP_ACROSS = 80;
  private static final int STEP_UP = 40;

  /** SWTChart may round a step down by a third, and then leaves out the labels that collide. */
  private static final int STEP_PER_CHARACTER = 14;

  /** A title along fewer rows than this is longer than its axis. */
  private static final int FEWEST_TITLED_ROWS = 3;

  Axis axis() {
    return extent.axis();
  }

  boolean categorical() {
    return !axis().categories().isEmpty();
  }

  /** Whether it shows numbers, and so can be zoomed and read. */
  boolean numeric() {
    return !categorical() && axis().scale() != Axis.Scale.HIDDEN;
  }

  /** How far along the part in sight a value lies. One without a place lies beyond an end. */
  double share(double value) {
    return (extent.spread(value) - span.from()) / (span.to() - span.from());
  }

  double valueAt(double share) {
    return extent.unspread(positionAt(share));
  }

  /** The part between two shares. */
  VisibleAxis zoomed(double first, double second) {
    return categorical()
        ? this
        : new VisibleAxis(
            extent,
            new Span(positionAt(Math.min(first, second)), positionAt(Math.max(first, second))),
            numbers);
  }

  /** The label of a tick, which is a round number and keeps its digits. */
  String tick(double value) {
    return numbers.grouped(Digits.of(value, TICK_DIGITS));
  }

  /** A line of the read-out, such as "Age: 3,998 h"; none for an axis that is not drawn. */
  Stream<String> read(double value) {
    String title = axis().title().isEmpty() ? "" : axis().title() + ": ";
    if (categorical()) {
      return Stream.of(title + category(Math.rint(value)));
    }
    return numeric()
        ? Stream.of((title + numbers.number(value) + " " + axis().unit()).strip())
        : Stream.empty();
  }

  /**
   * Gives SWTChart's axis the same range.
   *
   * @param downwards whether positions grow towards the bottom
   */
  void applyTo(IAxis target, int pixels, boolean downwards) {
    boolean across = target.getDirection() == IAxis.Direction.X;
    int step =
        across
            ? Math.max(STEP_ACROSS, STEP_PER_CHARACTER * Digits.of(valueAt(1), 2).length())
            : STEP_UP;
    DoubleFunction<String> label = this::tick;
    Range range = new Range(span.from(), span.to());
    if (categorical()) {
      int sign = downwards ? -1 : 1;
      range = new Range(sign * span.from(), sign * span.to());
      label = value -> AxisRange.shortened(category(sign * value));
      step = pixels / axis().categories().size();
    } else if (extent.uneven()) {
      // SWTChart's labels, in the colour of the paper, only keep the room for ours.
      String longest =
          LogTicks.of(this, pixels, false).labels().stream()
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      label = value -> longest;
    }
    target.setRange(range);
    target.getTick().setForeground(extent.uneven() ? ChartColours.PAPER : ChartColours.TEXT);
    target.getTick().setTickMarkStepHint(Math.max(LEAST_STEP, step));
    target.getTick().setFormat(new TickFormat(label));
    target.getTick().setVisible(axis().scale() != Axis.Scale.HIDDEN);
    target.getTitle().setText(TextPage.plain(axis().caption()));
    target
        .getTitle()
        .setVisible(
            !axis().caption().isEmpty()
                && (across || !categorical() || axis().categories().size() >= FEWEST_TITLED_ROWS));
    target.getGrid().setStyle(numeric() && !extent.uneven() ? LineStyle.SOLID : LineStyle.NONE);
  }

  private double positionAt(double share) {
    return span.from() + share * (span.to() - span.from());
  }

  private String category(double position) {
    boolean named =
        position == Math.rint(position) && position >= 0 && position < axis().categories().size();
    return named ? axis().categories().get((int) position) : "";
  }
}
