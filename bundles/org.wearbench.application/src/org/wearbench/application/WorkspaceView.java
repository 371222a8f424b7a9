package org.wearbench.application;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.wearbench.ui.widgets.Widgets;

/** A view that follows the workspace. */
@NonNullByDefault({})
abstract class WorkspaceView extends ViewPart {
  private final AtomicBoolean due = new AtomicBoolean();
  private final IResourceChangeListener listener = event -> refreshSoon();
  private Control control;

  /** Makes the view's widget. */
  abstract Control create(Composite parent);

  /** Shows the workspace as it is now. */
  abstract void refresh();

  @Override
  public final void createPartControl(Composite parent) {
    control = create(parent);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    refresh();
  }

  private void refreshSoon() {
    if (!due.getAndSet(true) && !control.isDisposed()) {
      Widgets.later(
          control,
          () -> {
            due.set(false);
            refresh();
          });
    }
  }

  @Override
  public void setFocus() {
    control.setFocus();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    super.dispose();
  }
}
