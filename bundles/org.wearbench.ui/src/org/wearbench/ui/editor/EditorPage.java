package org.wearbench.ui.editor;

import org.eclipse.swt.widgets.Control;

/** A page of the study editor. */
public interface EditorPage {
  /** The page, for the editor to place. */
  Control control();

  /**
   * Shows the study as it is now. It is called for every change, but only while the page is in
   * front.
   */
  void refresh();
}
