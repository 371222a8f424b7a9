package org.wearbench.ui.wizard;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.wearbench.engine.firststudy.ReadingChoice;
import org.wearbench.ui.widgets.Widgets;

/** A button for each way to read a file, shown only where the file leaves a doubt. */
final class ReadingChoices {
  private final WizardInput answers;
  private final Composite box;
  private List<ReadingChoice> shown = List.of();

  ReadingChoices(Composite page, WizardInput answers) {
    this.answers = answers;
    box = Widgets.row(page, 1, 0);
    GridLayoutFactory.fillDefaults().margins(12, 4).spacing(0, 0).applyTo(box);
    Widgets.show(box, false);
  }

  void refresh() {
    if (answers.choices().equals(shown)) {
      return;
    }
    shown = answers.choices();
    Stream.of(box.getChildren()).forEach(Control::dispose);
    Widgets.label(box, "Which is this file? The likeliest is first.");
    for (ReadingChoice choice : shown) {
      Button button = new Button(box, SWT.RADIO);
      button.setText(
          Widgets.plain(
              (shown.indexOf(choice) + 1) + ". As " + choice.interpretation().description()));
      button.setToolTipText(Widgets.plain(choice.account()));
      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection()) {
              answers.pick(choice);
            }
          });
    }
    Widgets.show(box, !shown.isEmpty());
    box.getParent().layout(true, true);
  }
}
