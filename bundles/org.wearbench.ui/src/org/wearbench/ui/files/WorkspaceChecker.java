package org.wearbench.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.wearbench.core.Monitor;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.StudyResource;
import org.wearbench.ui.session.StudyProblem;
import org.wearbench.ui.widgets.BackgroundTask;

/**
 * Marks the problems of the studies that are not open, whenever one of them or its data changes. It
 * listens to the workspace, since a builder would have to be written into each project's settings.
 */
@NonNullByDefault({})
public final class WorkspaceChecker extends Job {
  /** The one checker of the workspace. */
  public static final WorkspaceChecker INSTANCE = new WorkspaceChecker();

  /** Lets a burst of changes, such as a checkout, end first. In milliseconds. */
  private static final int DELAY = 200;

  private static final int RELEVANT =
      IResourceDelta.CONTENT | IResourceDelta.REPLACED | IResourceDelta.LOCAL_CHANGED;

  private final Set<IFile> due = ConcurrentHashMap.newKeySet();
  private final Map<IFile, Integer> editors = new ConcurrentHashMap<>();
  private final Map<IFile, Set<Path>> dataFiles = new ConcurrentHashMap<>();

  /** Starts the checker with the workbench. */
  public static final class Startup implements IStartup {
    @Override
    public void earlyStartup() {
      try {
        INSTANCE.watch(ResourcesPlugin.getWorkspace());
      } catch (CoreException fault) {
        ILog.of(WorkspaceChecker.class).log(fault.getStatus());
      }
    }
  }

  private WorkspaceChecker() {
    super("Checking studies");
    setPriority(BUILD);
  }

  /** Leaves the markers of a file to an editor. */
  public void opened(IFile study) {
    editors.merge(study, 1, Integer::sum);
  }

  /** Takes the markers of a file back from an editor, whose unsaved edits no longer count. */
  public void closed(IFile study) {
    if (editors.computeIfPresent(study, (file, count) -> count > 1 ? count - 1 : null) == null) {
      StudyMarkers.replace(study, List.of());
      request(study);
    }
  }

  private void watch(IWorkspace workspace) throws CoreException {
    workspace.addResourceChangeListener(
        event -> changed(event.getDelta()), IResourceChangeEvent.POST_CHANGE);
    workspace
        .getRoot()
        .accept(
            member -> {
              if (member.getName().endsWith(StudyFiles.EXTENSION)) {
                request(member.requestResource());
              }
              return true;
            },
            IResource.NONE);
  }

  private void changed(IResourceDelta delta) {
    IResource resource = delta.getResource();
    if (resource instanceof IFile
        && (delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & RELEVANT) != 0)) {
      request(resource);
      if (!dataFiles.isEmpty() && resource.getLocation() != null) {
        Path place = resource.getLocation().toPath();
        dataFiles.forEach(
            (study, data) -> {
              if (data.contains(place)) {
                request(study);
              }
            });
      }
    }
    Stream.of(delta.getAffectedChildren()).forEach(this::changed);
  }

  private void request(IResource resource) {
    if (!PlatformUI.getWorkbench().isClosing()
        && StudyFiles.isProjectStudy(resource)
        && due.add((IFile) resource)) {
      schedule(DELAY);
    }
  }

  @Override
  public boolean belongsTo(Object family) {
    return BackgroundTask.FAMILY.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor progress) {
    Set<IFile> studies = new HashSet<>(due);
    due.removeAll(studies);
    progress.beginTask(getName(), studies.size());
    try {
      for (IFile study : studies) {
        progress.subTask(study.getName());
        dataFiles.remove(study);
        if (!editors.containsKey(study) && study.isAccessible() && study.getLocation() != null) {
          List<StudyProblem> problems = check(study, progress);
          if (!editors.containsKey(study)) {
            StudyMarkers.replace(study, problems);
          }
        }
        progress.worked(1);
      }
      return Status.OK_STATUS;
    } catch (CancellationException cancelled) {
      return Status.CANCEL_STATUS;
    }
  }

  private List<StudyProblem> check(IFile file, IProgressMonitor progress) {
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return progress.isCanceled();
          }
        };
    Path path = file.getLocation().toPath();
    try {
      StudySpec study = StudySpec.of(StudyResource.open(path));
      dataFiles.put(
          file, study.dataFiles().stream().map(Path::normalize).collect(Collectors.toSet()));
      return StudyProblem.of(new Engine(Catalogues.installed()).check(study, monitor));
    } catch (IOException refused) {
      return Files.exists(path) ? List.of(StudyProblem.refusal(refused)) : List.of();
    }
  }
}
