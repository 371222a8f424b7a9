package org.wearbench.ui.editor;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/**
 * The lines above an editor that call for the user's attention. Each is there as long as its cause.
 */
final class NoticeBar {
  record Remedy(String label, Runnable action) {}

  record Notice(String text, List<Remedy> remedies) {}

  private final Composite bar;
  private List<String> shown = List.of();

  NoticeBar(Composite parent) {
    bar = Widgets.row(parent, 1, 0);
    GridLayoutFactory.fillDefaults().margins(10, 6).applyTo(bar);
    bar.setBackground(Styles.tint(Styles.CAUTION));
    Widgets.show(bar, false);
  }

  void show(List<Notice> notices) {
    List<String> texts = notices.stream().map(Notice::text).toList();
    if (!texts.equals(shown)) {
      shown = texts;
      Arrays.stream(bar.getChildren()).forEach(Control::dispose);
      for (Notice notice : notices) {
        Composite line = Widgets.row(bar, 1 + notice.remedies.size(), 0);
        ((GridLayout) line.getLayout()).horizontalSpacing = 12;
        Widgets.label(line, notice.text).setLayoutData(Widgets.wide(1));
        notice.remedies.forEach(remedy -> Widgets.link(line, remedy.label, remedy.action));
      }
      Widgets.show(bar, !notices.isEmpty());
      bar.getParent().layout(true, true);
    }
  }
}
