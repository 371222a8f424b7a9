package org.wearbench.ui.charts;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.function.DoubleFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The labels of ticks. SWTChart reads each back to check its place, and lets pass one that cannot
 * be read.
 */
@NonNullByDefault({})
final class TickFormat extends Format {
  private static final long serialVersionUID = 1L;
  private final transient DoubleFunction<String> label;

  TickFormat(DoubleFunction<String> label) {
    this.label = label;
  }

  @Override
  public StringBuffer format(Object value, StringBuffer text, FieldPosition position) {
    return text.append(label.apply(((Number) value).doubleValue()));
  }

  @Override
  public Object parseObject(String text, ParsePosition position) {
    return null;
  }
}
