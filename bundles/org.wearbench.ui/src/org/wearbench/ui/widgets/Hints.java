package org.wearbench.ui.widgets;

import org.eclipse.swt.widgets.Text;

/** What an empty box says. */
public final class Hints {
  /** The data of a widget that SWT hands to GTK as a style sheet, and ignores elsewhere. */
  private static final String GTK_STYLE = "org.eclipse.swt.internal.gtk.css";

  private Hints() {}

  /** GTK's own colour for a hint is too faint to read, in its light theme and its dark one. */
  public static void set(Text box, String hint) {
    box.setMessage(hint);
    box.setData(
        GTK_STYLE,
        "@define-color placeholder_text_color rgb("
            + Styles.MUTED.getRed()
            + ","
            + Styles.MUTED.getGreen()
            + ","
            + Styles.MUTED.getBlue()
            + ");");
  }
}
