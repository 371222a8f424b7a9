package org.wearbench.ui.session;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.wearbench.ui.widgets.Widgets;

/** Follows the study of a window's active editor. */
public final class ActiveStudy {
  private final IWorkbenchWindow window;
  private final Runnable listener;
  private final IPartListener2 parts =
      new IPartListener2() {
        @Override
        public void partActivated(@Nullable IWorkbenchPartReference part) {
          follow();
        }

        @Override
        public void partBroughtToTop(@Nullable IWorkbenchPartReference part) {
          follow();
        }

        @Override
        public void partVisible(@Nullable IWorkbenchPartReference part) {
          follow();
        }

        @Override
        public void partClosed(@Nullable IWorkbenchPartReference part) {
          // The page still names a closing editor as its active one.
          Widgets.later(window.getShell(), ActiveStudy.this::follow);
        }
      };
  private Optional<OpenStudy> study = Optional.empty();
  private boolean disposed;

  /** Tells a listener of each change in that study, and when another takes its place. */
  public ActiveStudy(IWorkbenchWindow window, Runnable listener) {
    this.window = window;
    this.listener = listener;
    window.getPartService().addPartListener(parts);
  }

  /** The study, if one is open. */
  public Optional<OpenStudy> get() {
    return study;
  }

  /** The active editor. */
  public Optional<IEditorPart> editor() {
    return Optional.ofNullable(window.getActivePage()).map(IWorkbenchPage::getActiveEditor);
  }

  /** Stops following. */
  public void dispose() {
    disposed = true;
    window.getPartService().removePartListener(parts);
    study.ifPresent(old -> old.forget(listener));
  }

  /** Looks which study is active now. */
  public void follow() {
    if (!disposed) {
      study.ifPresent(old -> old.forget(listener));
      study = editor().map(editor -> editor.getAdapter(OpenStudy.class));
      study.ifPresent(now -> now.listen(listener));
      listener.run();
    }
  }
}
