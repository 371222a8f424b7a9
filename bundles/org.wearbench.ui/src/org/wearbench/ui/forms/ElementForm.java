package org.wearbench.ui.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.model.Attributes;
import org.wearbench.model.Tags;
import org.wearbench.model.study.ParameterElement;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.ScrollingPage;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/**
 * A scrolling form that follows its document. It is built again only when its fields must change.
 */
public final class ElementForm {
  private final ScrollingPage sheet;
  private final StudyDocument document;
  private final List<FormField> fields = new ArrayList<>();
  private Set<String> names = Set.of();
  private List<?> subject = List.of();
  private List<?> shape = List.of();
  private Optional<Composite> notices = Optional.empty();
  private List<Message> noticed = List.of();
  private FormFeedback feedback = new FormFeedback(Units.NONE, List.of(), List.of());
  private boolean building;

  /** Which field, of those still to be made, gets the keyboard. */
  private Predicate<FormField> awaited = field -> false;

  /** An empty form. */
  public ElementForm(Composite parent, StudyDocument document) {
    sheet = new ScrollingPage(parent, FormField.COLUMNS);
    this.document = document;
    AccessibleNames.set(sheet.control(), "Form");
    TabSelection.attach(sheet.control());
  }

  /** The form, for its parent's layout. */
  public Control control() {
    return sheet.control();
  }

  /** Shows the form of some tags, which {@code content} lays out whenever that is needed. */
  public void show(
      List<Tag> tags, String title, FormFeedback latest, Consumer<FormBuilder> content) {
    feedback = latest;
    if (building) {
      return;
    }
    List<?> now = Stream.concat(Stream.of(title), tags.stream().map(ElementForm::shape)).toList();
    if (now.equals(shape)) {
      refresh();
      return;
    }
    // Choosing a kind replaces every field, and the keyboard must not be lost with them.
    List<String> inHand =
        fields.stream()
            .filter(field -> subject.equals(tags) && field.hasKeyboard())
            .map(field -> field.binding.field())
            .toList();
    awaited = field -> inHand.contains(field.binding.field());
    building = true;
    try {
      sheet.fill(
          subject.equals(tags),
          body -> {
            if (!title.isEmpty()) {
              Widgets.title(body, title, 0);
            }
            Composite box = Widgets.row(body, 1, 0);
            ((GridLayout) box.getLayout()).marginBottom = 2;
            notices = Optional.of(box);
            noticed = List.of();
            fields.clear();
            FormBuilder builder = new FormBuilder(sheet, document, this::refresh, this::adopt);
            content.accept(builder);
            names = builder.names();
            showValues();
          });
    } finally {
      building = false;
    }
    subject = tags;
    shape = now;
  }

  /** Puts the cursor in the first field, as soon as there is one. */
  public void focusFirst() {
    if (fields.isEmpty()) {
      awaited = field -> true;
    } else {
      fields.get(0).input().setFocus();
    }
  }

  /** Puts the cursor in the field that a message names, if the form has it. */
  public void focus(String name) {
    sheet.complete();
    List<FormField> named = fields.stream().filter(field -> field.isNamed(name)).toList();
    named.stream()
        .filter(field -> field.objection().isPresent())
        .findFirst()
        .or(() -> named.stream().findFirst())
        .map(FormField::input)
        .ifPresentOrElse(
            input -> {
              sheet
                  .control()
                  .setOrigin(
                      0,
                      input.getDisplay().map(input, sheet.body(), 0, 0).y
                          - sheet.control().getSize().y / 3);
              input.setFocus();
              if (input instanceof Text text) {
                text.selectAll();
              }
            },
            () -> sheet.control().setOrigin(0, 0));
  }

  /** What decides which fields a tag has: its kind, and the slots and rows inside it. */
  private record Shape(Tag tag, String kind, List<Shape> inner) {}

  private static Shape shape(Tag tag) {
    Stream<Tag> inner =
        tag instanceof Study
            ? Stream.empty()
            : Tags.children(tag).stream().filter(child -> !(child instanceof ParameterElement));
    return new Shape(
        tag, Attributes.get(tag, Attributes.KIND), inner.map(ElementForm::shape).toList());
  }

  private void adopt(FormField field) {
    fields.add(field);
    field.refresh(feedback);
    if (awaited.test(field)) {
      awaited = other -> false;
      Widgets.later(field.input(), field.input()::setFocus);
    }
  }

  private void refresh() {
    if (showValues()) {
      sheet.reflow();
    }
  }

  private boolean showValues() {
    boolean changed = false;
    for (FormField field : fields) {
      changed |= field.refresh(feedback);
    }
    List<Message> others =
        feedback.messages().stream()
            .filter(
                message ->
                    message.severity() != Message.Severity.WARNING
                        && !names.contains(Values.parameterOf(message.field())))
            .toList();
    if (others.equals(noticed)) {
      return changed;
    }
    noticed = others;
    Composite box = notices.orElseThrow();
    Arrays.stream(box.getChildren()).forEach(Control::dispose);
    others.forEach(
        message ->
            Widgets.notice(
                box,
                message.text(),
                message.severity() == Message.Severity.ERROR ? Styles.ERROR : Styles.ACCENT));
    return true;
  }
}
