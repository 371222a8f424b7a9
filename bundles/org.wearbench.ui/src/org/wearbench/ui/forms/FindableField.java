package org.wearbench.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.wearbench.core.result.Quantity;
import org.wearbench.model.Attributes;
import org.wearbench.ui.preferences.StudyPreferences;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.Hints;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/** A parameter with a switch between "given", with its value, and "find it", with its bounds. */
final class FindableField extends FormField {
  private static final int DIGITS_KEPT = 6;

  private final Button find;
  private final Button given;
  private final Label found;
  private final Composite valueRow;
  private final Composite boundsRow;
  private final BoundText value;
  private final BoundText min;
  private final BoundText max;
  private final Label unit;
  private Optional<String> lastFound = Optional.empty();

  /** "Given" is chosen, but no value is typed yet: the document cannot say that. */
  private boolean awaitingValue;

  FindableField(Composite parent, FieldBinding binding) {
    super(parent, binding);
    Composite cell = Widgets.row(parent, 3, 0);
    cell.setLayoutData(Widgets.wide(2));
    given = option(cell, "Given", this::give);
    find = option(cell, "Find it", this::release);
    Stream.of(given, find)
        .forEach(
            option ->
                AccessibleNames.set(option, binding.parameter().label() + ": " + option.getText()));
    found = new Label(cell, SWT.RIGHT);
    found.setFont(Styles.small());
    found.setForeground(Styles.ACCENT);
    found.setLayoutData(Widgets.wide(1));
    valueRow = Widgets.row(cell, 2, 0);
    value =
        new BoundText(
            valueRow,
            SWT.SINGLE,
            new FieldBinding(
                binding.document(),
                binding.tag(),
                binding.field(),
                binding.parameter(),
                binding.read(),
                text -> {
                  awaitingValue = text.isEmpty();
                  binding.write().accept(text);
                }));
    Hints.set(value.control(), TextField.hint(binding.parameter()));
    unit = Widgets.label(valueRow, "");
    boundsRow = Widgets.row(cell, 4, 0);
    min = bound("from", "min");
    max = bound("to", "max");
    alignTop();
    finish();
  }

  private static Button option(Composite parent, String text, Runnable chosen) {
    Button button = new Button(parent, SWT.RADIO);
    button.setText(text);
    button.addListener(
        SWT.Selection,
        event -> {
          if (button.getSelection()) {
            chosen.run();
          }
        });
    return button;
  }

  private BoundText bound(String word, String side) {
    Widgets.label(boundsRow, word).setForeground(Styles.MUTED);
    BoundText entry =
        new BoundText(
            boundsRow,
            SWT.SINGLE,
            new FieldBinding(
                binding.document(),
                binding.tag(),
                binding.field() + "." + side,
                binding.parameter(),
                () -> Attributes.get(binding.tag(), name(), side),
                text -> write(side, text, hasDefault())));
    Hints.set(entry.control(), "any");
    AccessibleNames.set(entry.control(), binding.parameter().label() + ", search " + word);
    entry
        .control()
        .setToolTipText("A bound on the search. Left empty, the range comes from the model.");
    return entry;
  }

  private String name() {
    return binding.parameter().name();
  }

  /** A parameter with a default is found only while it is listed without a value. */
  private boolean hasDefault() {
    return binding.parameter().defaultText().isPresent();
  }

  private boolean isGiven() {
    return !binding.text().isEmpty()
        || hasDefault() && Attributes.listed(binding.tag(), name()).isEmpty();
  }

  private void write(String attribute, String text, boolean stayListed) {
    Attributes.set(binding.tag(), name(), attribute, text, stayListed);
  }

  private void give() {
    if (isGiven()) {
      return;
    }
    String start = lastFound.or(binding.parameter()::defaultText).orElse("");
    awaitingValue = start.isEmpty();
    binding
        .document()
        .edit(
            binding.stepName(),
            () -> {
              write("min", "", true);
              write("max", "", true);
              write(Attributes.VALUE, start, false);
            });
    value.control().setFocus();
    value.control().selectAll();
  }

  private void release() {
    if (isGiven() || awaitingValue) {
      awaitingValue = false;
      binding.document().edit(binding.stepName(), () -> write(Attributes.VALUE, "", hasDefault()));
    }
  }

  @Override
  protected Optional<String> objection() {
    return awaitingValue && !isGiven()
        ? Optional.of("Type a value. Until then it is still found.")
        : super.objection();
  }

  @Override
  protected boolean showValue(FormFeedback feedback) {
    awaitingValue &= binding.text().isEmpty();
    boolean isGiven = isGiven() || awaitingValue;
    given.setSelection(isGiven);
    find.setSelection(!isGiven);
    List.of(value, min, max).forEach(BoundText::refresh);
    Optional<Quantity> now = feedback.found(binding.field());
    lastFound = feedback.lastText(binding.field(), DIGITS_KEPT).or(() -> lastFound);
    Widgets.setText(
        found,
        isGiven ? "" : now.map(each -> StudyPreferences.numbers().number(each.value())).orElse(""));
    boolean changed = Widgets.setText(unit, feedback.units().expand(binding.parameter().unit()));
    changed |= Widgets.show(valueRow, isGiven);
    changed |= Widgets.show(boundsRow, !isGiven);
    if (changed) {
      // The cell keeps its size, so the form's own layout would not reach into it.
      valueRow.getParent().layout(true, true);
    }
    return changed;
  }

  @Override
  Control input() {
    return given.getSelection() ? value.control() : min.control();
  }
}
