package org.wearbench.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.wearbench.model.resource.StudyResourceFactory;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Styles;

/**
 * The workspace. A folder that Wearbench makes there is a project. A study from anywhere else is
 * linked, so that nothing is written beside it.
 */
public final class StudyFiles {
  /** The id of the study editor. */
  public static final String EDITOR = Styles.PLUGIN + ".editor";

  /** How the name of a study file ends. */
  public static final String EXTENSION = StudyResourceFactory.EXTENSION;

  private static final String LINKS = "Opened elsewhere";

  private StudyFiles() {}

  /** The folder in which new studies go. */
  public static Path home() {
    return root().getLocation().toPath();
  }

  /** Opens a study in the editor. */
  public static IEditorPart open(IWorkbenchPage page, Path study) throws CoreException {
    return page.openEditor(new FileEditorInput(file(study)), EDITOR);
  }

  /** Opens a study, or tells the user why it cannot. */
  public static Optional<OpenStudy> tryOpen(IWorkbenchPage page, Path study) {
    try {
      return Optional.ofNullable(open(page, study).getAdapter(OpenStudy.class));
    } catch (CoreException fault) {
      Dialogs.failure(page.getWorkbenchWindow().getShell(), "Not Opened", fault);
      return Optional.empty();
    }
  }

  /** The workspace's file for a path. */
  public static IFile file(Path path) throws CoreException {
    Path whole = real(path);
    if (!Files.isRegularFile(whole)) {
      throw new CoreException(Status.error(whole + " does not exist. Check its name and folder."));
    }
    for (IFile known : root().findFilesForLocationURI(whole.toUri())) {
      if (known.getProject().isOpen()) {
        known.refreshLocal(IResource.DEPTH_ZERO, null);
        return known;
      }
    }
    IProject links = project(LINKS);
    // After a crash the project was closed, so its links were not found above.
    for (IResource member : links.members()) {
      if (member instanceof IFile known
          && known.getLocation() != null
          && whole.equals(known.getLocation().toPath())) {
        return known;
      }
    }
    String name = String.valueOf(whole.getFileName());
    IFile link = links.getFile(name);
    for (int number = 2; link.exists(); number++) {
      link = links.getFile(name.replaceFirst("(\\.[^.]*)?$", " (" + number + ")$1"));
    }
    link.createLink(whole.toUri(), IResource.NONE, null);
    return link;
  }

  /** Makes a folder, which is a project if it lies directly in the workspace. */
  public static void makeFolder(Path folder) throws IOException, CoreException {
    Files.createDirectories(folder);
    if (real(home()).equals(real(folder).getParent())) {
      project(String.valueOf(real(folder).getFileName()));
    }
  }

  /** A path that is not taken: this one, or else the same with a number. */
  public static Path free(Path wanted) {
    Path path = wanted;
    for (int number = 2; Files.exists(path, LinkOption.NOFOLLOW_LINKS); number++) {
      path =
          wanted.resolveSibling(
              String.valueOf(wanted.getFileName())
                  .replaceFirst("(\\.[^.]*)?$", "-" + number + "$1"));
    }
    return path;
  }

  /** Looks at all project folders again, in the background. */
  public static void refresh() {
    Job.createSystem(
            "Looking at the project folders",
            (ICoreRunnable) progress -> root().refreshLocal(IResource.DEPTH_INFINITE, progress))
        .schedule();
  }

  /** Tells the workspace, in the background, of what has been written in the folder of a file. */
  public static void refreshAround(Path file) {
    Job.createSystem(
            "Looking at " + file,
            (ICoreRunnable)
                progress -> {
                  for (IContainer folder :
                      root().findContainersForLocationURI(real(file).getParent().toUri())) {
                    if (folder.getType() != IResource.ROOT && folder.getProject().isOpen()) {
                      folder.refreshLocal(IResource.DEPTH_ONE, progress);
                    }
                  }
                })
        .schedule();
  }

  /** Whether a file is a project's own study: no copy made by a build, and none only opened. */
  static boolean isProjectStudy(IResource resource) {
    return resource.getType() == IResource.FILE
        && EXTENSION.equals(resource.getFileExtension())
        && !resource.isDerived(IResource.CHECK_ANCESTORS)
        && !resource.getProject().getName().equals(LINKS);
  }

  private static Path real(Path path) {
    try {
      return path.toAbsolutePath()
          .resolveSibling(".")
          .toRealPath()
          .resolve(String.valueOf(path.getFileName()))
          .normalize();
    } catch (IOException absent) {
      return path.toAbsolutePath();
    }
  }

  private static IProject project(String name) throws CoreException {
    IProject project = root().getProject(name);
    if (project.exists()
        && home().resolve(name).equals(project.getLocation().toPath())
        && !Files.exists(home().resolve(name).resolve(IProjectDescription.DESCRIPTION_FILE_NAME))) {
      project.delete(IResource.NEVER_DELETE_PROJECT_CONTENT, null);
    }
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    return project;
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
