package org.wearbench.ui.widgets;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.forms.FormColors;

/** Contrast between colours, as WCAG 2.1 defines it in success criterion 1.4.3. */
public final class Contrast {
  /** The least ratio for ordinary text. */
  public static final double LEAST = 4.5;

  private static final RGB WHITE = new RGB(255, 255, 255);
  private static final RGB BLACK = new RGB(0, 0, 0);

  private Contrast() {}

  /** From 1, for equal colours, to 21. */
  public static double ratio(RGB one, RGB other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  /** A colour, made just so much lighter or darker that it can be read on each of some grounds. */
  public static RGB readable(RGB colour, List<RGB> grounds) {
    RGB far = ratio(WHITE, grounds.get(0)) > ratio(BLACK, grounds.get(0)) ? WHITE : BLACK;
    return IntStream.rangeClosed(0, 100)
        .mapToObj(percent -> FormColors.blend(far, colour, percent))
        .filter(text -> grounds.stream().allMatch(ground -> ratio(text, ground) >= LEAST))
        .findFirst()
        .orElse(far);
  }

  private static double luminance(RGB colour) {
    return 0.2126 * linear(colour.red)
        + 0.7152 * linear(colour.green)
        + 0.0722 * linear(colour.blue);
  }

  private static double linear(int channel) {
    double share = channel / 255.0;
    return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
  }
}
