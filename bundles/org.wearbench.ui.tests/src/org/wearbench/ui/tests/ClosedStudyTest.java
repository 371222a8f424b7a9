package org.wearbench.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The studies of a project are checked while they are closed. */
class ClosedStudyTest extends WorkbenchCase {
  private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Plant");

  @BeforeEach
  void makeTheFolderAProject() throws CoreException {
    IProjectDescription place = project.getWorkspace().newProjectDescription(project.getName());
    place.setLocation(IPath.fromPath(folder));
    project.create(place, null);
    project.open(null);
  }

  @AfterEach
  void forgetTheProject() throws CoreException {
    project.delete(IResource.NEVER_DELETE_PROJECT_CONTENT, null);
  }

  @Test
  void theMarkersFollowTheStudyAndItsData() throws Exception {
    write("pump.study", study(ELEMENTS).replace("</wb:Study>", ""));
    awaitPlaces(List.of("study")::equals);
    write("pump.study", study(ELEMENTS.replace("readings.csv", "later.csv")));
    awaitPlaces(places -> places.contains("readings.source"));
    write("later.csv", READINGS);
    awaitPlaces(List::isEmpty);
  }

  @Test
  void anEditThatIsNotSavedLeavesNoTrace() throws Exception {
    write("pump.study", study(ELEMENTS.replace("\"500\"", "\"dear\"")));
    open(file);
    select("site");
    Screen.type(form(), "Corrective replacement", "500");
    awaitRest();
    awaitPlaces(List::isEmpty);
    page.closeAllEditors(false);
    awaitPlaces(places -> places.contains("site.corrective"));
  }

  private void write(String name, String text) throws IOException, CoreException {
    Files.writeString(folder.resolve(name), text);
    project.refreshLocal(IResource.DEPTH_ONE, null);
  }

  private void awaitPlaces(Predicate<List<String>> expected) {
    Screen.await("the markers", () -> expected.test(places()));
  }

  private List<String> places() {
    try {
      return Stream.of(project.getFile("pump.study").findMarkers(IMarker.PROBLEM, true, 0))
          .map(marker -> marker.getAttribute(IMarker.LOCATION, ""))
          .toList();
    } catch (CoreException fault) {
      throw new AssertionError(fault);
    }
  }
}
