package org.wearbench.ui.forms;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.wearbench.core.kind.Parameter;
import org.wearbench.model.Attributes;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.document.StudyDocument;

/**
 * A declared setting, and where its text lives in the document.
 *
 * @param field its name in messages, such as {@code shocks.level}
 * @param write a change of the model, to be made within an edit
 */
record FieldBinding(
    StudyDocument document,
    Tag tag,
    String field,
    Parameter parameter,
    Supplier<String> read,
    Consumer<String> write) {
  static FieldBinding attribute(
      StudyDocument document, Tag tag, String prefix, Parameter declared) {
    String name = declared.name();
    return new FieldBinding(
        document,
        tag,
        prefix + name,
        declared,
        () -> Attributes.get(tag, name),
        text -> Attributes.set(tag, name, text));
  }

  static FieldBinding parameter(
      StudyDocument document, Tag tag, String prefix, Parameter declared) {
    String name = declared.name();
    return new FieldBinding(
        document,
        tag,
        prefix + name,
        declared,
        () -> Attributes.get(tag, name, Attributes.VALUE),
        text -> Attributes.set(tag, name, Attributes.VALUE, text, false));
  }

  String text() {
    return read.get();
  }

  /** Sets the text, as one step to undo. */
  void set(String text) {
    if (!text.equals(text())) {
      document.edit(stepName(), () -> write.accept(text));
    }
  }

  /** Sets the text, in the same step as the keys typed just before. */
  void type(String text) {
    document.type(tag, field, stepName(), () -> write.accept(text));
  }

  String stepName() {
    return "Change " + parameter.label();
  }

  /** What is wrong with the text on its own. The engine reports only an element's first fault. */
  Optional<String> objection() {
    return Attributes.objection(parameter, text());
  }
}
