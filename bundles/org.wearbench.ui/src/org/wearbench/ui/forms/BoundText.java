package org.wearbench.ui.forms;

import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.Widgets;

/** A text box that writes each key to the document, and follows the document in return. */
final class BoundText {
  private final Text text;
  private final Supplier<String> read;
  private String shown = "";
  private boolean following;

  BoundText(Composite parent, int style, FieldBinding binding) {
    read = binding.read();
    text = new Text(parent, style | SWT.BORDER);
    text.setLayoutData(Widgets.wide(1));
    AccessibleNames.set(text, binding.parameter().label());
    text.addListener(
        SWT.Modify,
        event -> {
          if (!following) {
            binding.type(text.getText());
          }
        });
    text.addListener(SWT.FocusOut, event -> binding.document().endTyping());
    text.addListener(SWT.DefaultSelection, event -> binding.document().endTyping());
  }

  Text control() {
    return text;
  }

  void refresh() {
    String value = read.get();
    if (!value.equals(shown) && !value.equals(text.getText().replace("\r\n", "\n"))) {
      following = true;
      text.setText(value);
      text.setSelection(value.length());
      following = false;
    }
    shown = value;
  }
}
