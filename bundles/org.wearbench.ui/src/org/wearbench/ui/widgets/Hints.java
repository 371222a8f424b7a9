package org.wearbench.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;

/** What an empty box says. */
public final class Hints {
  private static final int INSET = 9;
  private static final int SEARCH_ICON = 22;

  private Hints() {}

  /** GTK's own hint is too faint to read in most themes, so there it is painted. */
  public static void set(Text box, String hint) {
    if (!"gtk".equals(SWT.getPlatform())) {
      box.setMessage(hint);
      return;
    }
    box.getAccessible()
        .addAccessibleListener(
            AccessibleListener.getDescriptionAdapter(event -> event.result = hint));
    int left = INSET + ((box.getStyle() & SWT.SEARCH) == 0 ? 0 : SEARCH_ICON);
    box.addPaintListener(
        event -> {
          if (box.getCharCount() == 0) {
            Point size = event.gc.stringExtent(hint);
            event.gc.setForeground(Styles.MUTED);
            event.gc.drawString(hint, left, (box.getSize().y - size.y) / 2, true);
          }
        });
  }
}
