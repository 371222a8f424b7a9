package org.wearbench.ui.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.wearbench.ui.widgets.Styles;

/** The text of a page with its styles, links and anchors, which is then shown in one step. */
final class PageText {
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final Map<String, Integer> anchors = new HashMap<>();

  void plain(String words) {
    text.append(words);
  }

  void styled(String words, Font font, Color colour) {
    append(words, colour).font = font;
  }

  /** The target is kept as the data of the link's style. */
  void link(String words, String target) {
    StyleRange style = append(words, Styles.ACCENT);
    style.underline = true;
    style.underlineStyle = SWT.UNDERLINE_LINK;
    style.data = target;
  }

  /** Names the place that the text has reached. */
  void anchor(String name) {
    anchors.putIfAbsent(name, text.length());
  }

  /** Ends the line, and leaves so many empty ones. */
  void endLine(int empty) {
    String end = "\n".repeat(empty + 1);
    while (!text.isEmpty() && text.indexOf(end, text.length() - end.length()) < 0) {
      text.append('\n');
    }
  }

  /** Shows the page from an anchor, whose line is marked, or else from its top. */
  void showIn(StyledText view, String anchor) {
    view.setText(text.toString());
    view.setStyleRanges(styles.toArray(StyleRange[]::new));
    int start = anchors.getOrDefault(anchor, 0);
    view.setCaretOffset(start);
    if (start > 0) {
      int line = view.getLineAtOffset(start);
      view.setLineBackground(line, 1, Styles.tint(Styles.ACCENT));
      view.setTopIndex(line);
    }
  }

  private StyleRange append(String words, Color colour) {
    StyleRange style = new StyleRange(text.length(), words.length(), colour, null);
    if (!words.isEmpty()) {
      styles.add(style);
    }
    text.append(words);
    return style;
  }
}
