package org.wearbench.application;

import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.wearbench.ui.session.ActiveStudy;

/** Names the active study in the title of a window. */
final class WindowTitle {
  static final String PRODUCT = "Wearbench";

  private final IWorkbenchWindowConfigurer window;
  private final ActiveStudy active;

  WindowTitle(IWorkbenchWindowConfigurer window) {
    this.window = window;
    active = new ActiveStudy(window.getWindow(), this::refresh);
    window.getWindow().getShell().addDisposeListener(event -> active.dispose());
    active.follow();
  }

  private void refresh() {
    String title =
        active
                .get()
                .map(study -> study.document().resource().file().getFileName() + " - ")
                .orElse("")
            + PRODUCT;
    if (!title.equals(window.getTitle())) {
      window.setTitle(title);
    }
  }
}
