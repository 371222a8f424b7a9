package org.wearbench.ui.editor;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/** The study as text. What is typed here reaches the model after a pause. */
final class SourcePage implements EditorPage {
  private static final int PAUSE = 400;

  /** Wrapping has to measure every line, so long texts go without. */
  private static final int LONGEST_WRAPPED = 50_000;

  /** Lines longer than this hold numbers, and are not worth colouring. */
  private static final int LONGEST_COLOURED = 1000;

  private static final Pattern TOKEN =
      Pattern.compile("(<!--.*?(?:-->|$))|(</?[\\w:.-]+)|(\"[^\"]*\")");
  private static final List<Color> TOKEN_COLOURS =
      List.of(Styles.MUTED, Styles.ACCENT, Styles.readable(0x00, 0x82, 0x5e));

  private final StudyDocument document;
  private final Composite page;
  private final StyledText text;
  private final Label status;
  private final Runnable pause = this::commitAfterPause;
  private int shownVersion = -1;
  private boolean following;
  private boolean typed;

  SourcePage(Composite parent, StudyDocument document, Runnable modified) {
    this.document = document;
    page = new Composite(parent, SWT.NONE);
    page.setBackground(Styles.paper());
    GridLayoutFactory.fillDefaults().extendedMargins(8, 0, 4, 4).applyTo(page);
    text = new StyledText(page, SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
    text.setFont(JFaceResources.getTextFont());
    text.setAlwaysShowScrollBars(false);
    AccessibleNames.set(text, "Source of the study");
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(text);
    text.addLineStyleListener(SourcePage::colour);
    status = Widgets.help(page, " ");
    text.addCaretListener(event -> showStatus());
    text.addModifyListener(
        event -> {
          if (!following) {
            typed = true;
            document.hold(this::commit);
            text.getDisplay().timerExec(PAUSE, pause);
            modified.run();
          }
        });
  }

  @Override
  public Control control() {
    return page;
  }

  @Override
  public void refresh() {
    if (!typed && shownVersion != document.version()) {
      shownVersion = document.version();
      int top = text.getTopIndex();
      int caret = text.getCaretOffset();
      String source = document.text();
      following = true;
      text.setWordWrap(source.length() <= LONGEST_WRAPPED);
      text.setText(source);
      following = false;
      text.setCaretOffset(Math.min(caret, source.length()));
      text.setTopIndex(top);
    }
    showStatus();
  }

  /** Puts the cursor on the line at fault. */
  void showFault() {
    document
        .broken()
        .ifPresent(
            broken ->
                text.setSelection(
                    text.getOffsetAtLine(
                        Math.max(0, Math.min(broken.fault().line(), text.getLineCount()) - 1))));
    text.setFocus();
  }

  private void commitAfterPause() {
    if (!text.isDisposed()) {
      document.commit();
    }
  }

  private void commit() {
    document.setText(text.getText());
    shownVersion = document.version();
    typed = false;
  }

  private void showStatus() {
    String place =
        "Line " + (text.getLineAtOffset(Math.min(text.getCaretOffset(), text.getCharCount())) + 1);
    Optional<String> fault =
        document.broken().map(broken -> String.valueOf(broken.fault().getMessage()));
    if (Widgets.setText(
        status,
        fault
            .map(why -> why + " (The cursor is on " + place.toLowerCase(Locale.ROOT) + ".)")
            .orElse(place))) {
      status.setForeground(fault.isPresent() ? Styles.ERROR : Styles.MUTED);
      page.layout();
    }
  }

  private static void colour(LineStyleEvent line) {
    if (line.lineText.length() <= LONGEST_COLOURED) {
      line.styles =
          TOKEN
              .matcher(line.lineText)
              .results()
              .map(
                  token -> {
                    int group =
                        IntStream.rangeClosed(1, TOKEN_COLOURS.size())
                            .filter(each -> token.start(each) >= 0)
                            .findFirst()
                            .orElseThrow();
                    return new StyleRange(
                        line.lineOffset + token.start(),
                        token.end() - token.start(),
                        TOKEN_COLOURS.get(group - 1),
                        null);
                  })
              .toArray(StyleRange[]::new);
    }
  }
}
