package org.wearbench.ui.forms;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;

/**
 * Selects the value of a one-line box that Tab leads to, so that typing replaces it. On GTK, 900
 * typed over 500 would otherwise give 500900. A box that gets the keyboard back in any other way
 * keeps its caret.
 */
final class TabSelection {
  private final Control form;
  private boolean tabbed;

  private TabSelection(Control form) {
    this.form = form;
  }

  /** Serves the boxes within a form. The key may be pressed outside it, hence the filters. */
  static void attach(Control form) {
    Display display = form.getDisplay();
    Listener filter = new TabSelection(form)::follow;
    for (int type : new int[] {SWT.Traverse, SWT.FocusIn}) {
      display.addFilter(type, filter);
      form.addDisposeListener(event -> display.removeFilter(type, filter));
    }
  }

  private void follow(Event event) {
    if (event.type == SWT.FocusIn
        && tabbed
        && event.widget instanceof Text box
        && (box.getStyle() & SWT.SINGLE) != 0
        && Stream.<Control>iterate(box, Objects::nonNull, Control::getParent)
            .anyMatch(form::equals)) {
      box.selectAll();
    }
    tabbed =
        event.type == SWT.Traverse
            && (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }
}
