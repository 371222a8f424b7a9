package org.wearbench.ui.files;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.wearbench.ui.session.StudyProblem;
import org.wearbench.ui.widgets.Styles;

/** A study's problems as markers on its file. */
public final class StudyMarkers {
  /** The type of these markers. */
  public static final String TYPE = Styles.PLUGIN + ".problem";

  /** The attribute that holds the id of the element at fault. */
  public static final String ELEMENT = "element";

  /** The attribute that holds the field at fault. */
  public static final String FIELD = "field";

  /** A marker refuses text of more than 65,535 bytes. */
  private static final int LONGEST = 10_000;

  private StudyMarkers() {}

  /** Puts these in the place of a file's markers. An error is marked once, at its cause. */
  public static void replace(IFile file, List<StudyProblem> issues) {
    try {
      file.getWorkspace()
          .run(
              progress -> {
                if (file.exists()) {
                  file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                  for (StudyProblem issue : StudyProblem.causes(issues)) {
                    mark(file, issue);
                  }
                }
              },
              null,
              IWorkspace.AVOID_UPDATE,
              null);
    } catch (CoreException fault) {
      ILog.of(StudyMarkers.class).log(fault.getStatus());
    }
  }

  private static void mark(IFile file, StudyProblem issue) throws CoreException {
    String element = cut(issue.element());
    String field = cut(issue.message().field());
    IMarker marker = file.createMarker(TYPE);
    marker.setAttribute(
        IMarker.SEVERITY, issue.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
    marker.setAttribute(IMarker.MESSAGE, cut(issue.message().text()));
    marker.setAttribute(
        IMarker.LOCATION,
        (element.isEmpty() ? "study" : element) + (field.isEmpty() ? "" : "." + field));
    marker.setAttribute(ELEMENT, element);
    marker.setAttribute(FIELD, field);
  }

  private static String cut(String text) {
    return text.substring(0, Math.min(LONGEST, text.length()));
  }
}
