package org.wearbench.ui.charts;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.function.DoubleFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The labels of ticks. SWTChart reads each back, to check that it stands where it says. */
@NonNullByDefault({})
final class TickFormat extends Format {
  private static final long serialVersionUID = 1L;

  private final transient DoubleFunction<String> label;
  private final boolean plainNumbers;

  /** Labels that are not plain numbers are declared unreadable, which SWTChart lets pass. */
  TickFormat(DoubleFunction<String> label, boolean plainNumbers) {
    this.label = label;
    this.plainNumbers = plainNumbers;
  }

  @Override
  public StringBuffer format(Object value, StringBuffer text, FieldPosition position) {
    return text.append(label.apply(((Number) value).doubleValue()));
  }

  @Override
  public Object parseObject(String text, ParsePosition position) {
    if (!plainNumbers) {
      return null;
    }
    position.setIndex(text.length());
    return Double.valueOf(text.replace(",", ""));
  }
}
