package org.wearbench.ui.forms;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.ui.help.ChoiceHelp;
import org.wearbench.ui.help.ManualWindow;
import org.wearbench.ui.preferences.StudyPreferences;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/** One setting in a form: its label, an input that a subclass makes, its problem and its help. */
abstract class FormField {
  /** The columns of a form: label, input and unit. */
  static final int COLUMNS = 3;

  private static final int LABEL_CHARACTERS = 15;
  private static final int GAP = 9;

  protected final FieldBinding binding;
  private final Label label;
  private Optional<Label> help = Optional.empty();
  private Optional<Label> problem = Optional.empty();

  /** Makes the label. The subclass makes its input, then calls {@link #finish}. */
  FormField(Composite parent, FieldBinding binding) {
    this.binding = binding;
    label = Widgets.label(parent, binding.parameter().label());
    GC measure = new GC(label);
    int width = (int) (LABEL_CHARACTERS * measure.getFontMetrics().getAverageCharacterWidth());
    measure.dispose();
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(label);
  }

  /** The field that suits a setting's type. */
  static FormField of(Composite parent, FieldBinding binding) {
    return switch (binding.parameter().type()) {
      case CHOICE, FLAG -> ChoiceField.ofWords(parent, binding);
      case REFERENCE -> ChoiceField.ofElements(parent, binding);
      default ->
          binding.parameter().role() == Parameter.Role.FINDABLE
              ? new FindableField(parent, binding)
              : new TextField(parent, binding);
    };
  }

  /** Keeps the label beside the first line of a tall input. */
  protected final void alignTop() {
    ((GridData) label.getLayoutData()).verticalAlignment = SWT.TOP;
    ((GridData) label.getLayoutData()).verticalIndent = 3;
  }

  /** Sets the line apart from the field above, and puts the help under it. */
  protected final void finish() {
    Control[] all = label.getParent().getChildren();
    for (Control cell : Arrays.copyOfRange(all, Arrays.asList(all).indexOf(label), all.length)) {
      Widgets.show(cell, true);
      ((GridData) cell.getLayoutData()).verticalIndent += GAP;
      AccessibleNames.complete(cell, binding.parameter().label());
      ManualWindow.attach(cell, binding.tag(), binding.parameter().name());
    }
    help = Optional.of(Widgets.help(label.getParent(), helpText()));
  }

  private String helpText() {
    return ChoiceHelp.of(binding.parameter(), binding.text().strip());
  }

  /** Shows the document's value. Returns whether the form must be laid out again. */
  protected abstract boolean showValue(FormFeedback feedback);

  /** Where the user types or chooses. */
  abstract Control input();

  final boolean hasKeyboard() {
    return !input().isDisposed() && input().isFocusControl();
  }

  /** What is wrong with the input, as far as the field can tell alone. */
  protected Optional<String> objection() {
    return binding.objection();
  }

  /** Whether a message is about this field, or an entry of it such as {@code shapes[2]}. */
  final boolean isNamed(String field) {
    return Values.parameterOf(field).equals(binding.field());
  }

  /** Shows the value and its problem. Returns whether the form must be laid out again. */
  final boolean refresh(FormFeedback feedback) {
    boolean changed = showValue(feedback) | Widgets.setText(help.orElseThrow(), helpText());
    Optional<Message> message =
        objection()
            .map(text -> Message.of(new Problem(text)))
            .or(
                () ->
                    feedback.messages().stream()
                        .filter(each -> isNamed(each.field()))
                        .max(Comparator.comparing(Message::severity)));
    if (message.isPresent() && problem.isEmpty()) {
      problem = Optional.of(Widgets.help(label.getParent(), ""));
      problem.get().moveAbove(help.orElseThrow());
    }
    Color colour =
        message
            .map(each -> each.severity() == Message.Severity.ERROR ? Styles.ERROR : Styles.CAUTION)
            .orElse(Styles.ink());
    if (!colour.equals(label.getForeground())) {
      label.setForeground(colour);
    }
    if (problem.isPresent()) {
      problem.get().setForeground(colour);
      changed |=
          Widgets.setText(
              problem.get(),
              message
                  .map(
                      each ->
                          each.severity() == Message.Severity.ERROR
                              ? each.text()
                              : StudyPreferences.numbers().grouped(each.text()))
                  .orElse(""));
      changed |= Widgets.show(problem.get(), message.isPresent());
    }
    return changed;
  }
}
