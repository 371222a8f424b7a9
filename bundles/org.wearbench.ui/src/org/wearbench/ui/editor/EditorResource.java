package org.wearbench.ui.editor;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.wearbench.ui.files.StudyMarkers;
import org.wearbench.ui.files.WorkspaceChecker;
import org.wearbench.ui.session.StudyProblem;

/** An editor's file in the workspace, if it has one: its markers, and its moves. */
final class EditorResource {
  private final IResourceChangeListener listener;
  private volatile Optional<IFile> file = Optional.empty();
  private Optional<List<StudyProblem>> marked = Optional.empty();

  /** Tells a listener, on any thread, where the file has been moved to. */
  EditorResource(Consumer<IFile> moved) {
    listener =
        event ->
            file.map(present -> event.getDelta().findMember(present.getFullPath()))
                .filter(delta -> (delta.getFlags() & IResourceDelta.MOVED_TO) != 0)
                .map(IResourceDelta::getMovedToPath)
                .map(ResourcesPlugin.getWorkspace().getRoot()::getFile)
                .ifPresent(moved);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
  }

  /** The place on the disk of an editor's input, in the workspace or outside it. */
  static Optional<Path> path(IEditorInput input) {
    Optional<URI> address =
        input instanceof IURIEditorInput located
            ? Optional.ofNullable(located.getURI())
            : Optional.empty();
    return address.filter(uri -> "file".equals(uri.getScheme())).map(Path::of);
  }

  /** Goes on with the file of another input. */
  void follow(IEditorInput input) {
    file.ifPresent(WorkspaceChecker.INSTANCE::closed);
    file =
        input instanceof IFileEditorInput inWorkspace
            ? Optional.of(inWorkspace.getFile())
            : Optional.empty();
    file.ifPresent(WorkspaceChecker.INSTANCE::opened);
    marked = Optional.empty();
  }

  void mark(List<StudyProblem> problems) {
    if (!marked.equals(Optional.of(problems))) {
      marked = Optional.of(problems);
      file.ifPresent(present -> StudyMarkers.replace(present, problems));
    }
  }

  void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    file.ifPresent(WorkspaceChecker.INSTANCE::closed);
  }
}
