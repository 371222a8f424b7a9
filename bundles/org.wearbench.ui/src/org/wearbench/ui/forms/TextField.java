package org.wearbench.ui.forms;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.wearbench.core.kind.Parameter;
import org.wearbench.model.Attributes;
import org.wearbench.model.Sources;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Hints;
import org.wearbench.ui.widgets.Widgets;

/** A number, a list, a matrix or free text. An empty box shows what is then assumed. */
final class TextField extends FormField {
  private static final int NOTE_LINES = 4;

  private final BoundText entry;
  private final Optional<Label> unit;

  TextField(Composite parent, FieldBinding binding) {
    super(parent, binding);
    Parameter parameter = binding.parameter();
    boolean note = parameter.name().equals("note");
    entry = new BoundText(parent, note ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE, binding);
    Text text = entry.control();
    GridData place = (GridData) text.getLayoutData();
    if (note) {
      alignTop();
      place.heightHint = NOTE_LINES * text.getLineHeight();
      text.addTraverseListener(
          event ->
              event.doit |=
                  event.detail == SWT.TRAVERSE_TAB_NEXT
                      || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    } else {
      Hints.set(text, hint(parameter));
    }
    unit = parameter.unit().isEmpty() ? Optional.empty() : Optional.of(Widgets.label(parent, ""));
    if (binding.field().equals(Attributes.SOURCE)) {
      Widgets.button(parent, "Browse…", this::browse);
    } else if (unit.isEmpty()) {
      place.horizontalSpan = 2;
    }
    finish();
  }

  /** What an empty box says. */
  static String hint(Parameter parameter) {
    String shape =
        switch (parameter.type()) {
          case LIST -> ", as 1 2 3";
          case MATRIX -> ", as 1 2; 3 4";
          default -> "";
        };
    return parameter
        .defaultText()
        .map(text -> text + " (default)")
        .orElse((parameter.role() == Parameter.Role.OPTIONAL ? "optional" : "required") + shape);
  }

  @Override
  protected boolean showValue(FormFeedback feedback) {
    entry.refresh();
    return unit.map(
            label -> Widgets.setText(label, feedback.units().expand(binding.parameter().unit())))
        .orElse(false);
  }

  @Override
  Control input() {
    return entry.control();
  }

  private void browse() {
    Path study = binding.document().resource().file();
    Dialogs.openData(input().getShell(), study.getParent())
        .ifPresent(file -> binding.set(Sources.of(file, study)));
  }
}
