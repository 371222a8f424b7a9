package org.wearbench.ui.forms;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.wearbench.core.kind.Parameter;
import org.wearbench.model.Attributes;
import org.wearbench.model.References;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.document.Edits;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.widgets.Widgets;

/**
 * An element's id. It changes when the user leaves the box, so no half-typed id catches references.
 */
final class IdField extends FormField {
  private static final Parameter ID =
      Parameter.of(
          Parameter.Type.TEXT,
          Attributes.ID,
          "Id",
          "How other elements refer to this one. When it changes, they follow.");

  private final Text text;
  private String shown = "";

  IdField(Composite parent, StudyDocument document, Tag element, Runnable typed) {
    super(parent, FieldBinding.attribute(document, element, "", ID));
    text = new Text(parent, SWT.BORDER);
    text.setLayoutData(Widgets.wide(2));
    text.addListener(
        SWT.Modify,
        event -> {
          if (!text.getText().equals(shown)) {
            document.hold(this::rename);
          }
          Widgets.later(text, typed);
        });
    text.addListener(SWT.DefaultSelection, event -> document.commit());
    text.addListener(SWT.FocusOut, event -> document.commit());
    finish();
  }

  private void rename() {
    String id = text.isDisposed() ? shown : text.getText().strip();
    if (!id.equals(shown) && objection().isEmpty() && binding.tag().eResource() != null) {
      shown = id;
      new Edits(binding.document()).rename(binding.tag(), id);
    }
  }

  @Override
  protected Optional<String> objection() {
    return References.objectionToId(binding.tag(), text.getText().strip());
  }

  @Override
  protected boolean showValue(FormFeedback feedback) {
    String id = Attributes.id(binding.tag());
    if (!id.equals(shown)) {
      shown = id;
      text.setText(id);
    }
    return false;
  }

  @Override
  Control input() {
    return text;
  }
}
