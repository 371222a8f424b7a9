package org.wearbench.host;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.wearbench.model.resource.StudyResourceFactory;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyPackage;

/** A user's first session with the feature in an Eclipse that is not our product. */
public final class InstalledSession implements IStartup {
  /** Running to failure costs {@code corrective} / 50 a month. */
  private static final String STUDY =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <wb:Study xmlns:wb="urn:wearbench:study:1" name="Seals" timeUnit="month">
        <process id="life" kind="exponential">
          <parameter name="rate" value="0.02"/>
        </process>
        <component id="seal" process="life"/>
        <costs id="site" corrective="dear"/>
        <policy id="wait" kind="run-to-failure" subject="seal" costs="site"/>
      </wb:Study>
      """;

  private static final String PRICE = "Corrective replacement";

  private HostWindow screen;
  private IWorkbenchPage page;
  private IProject project;
  private IFile file;
  private IEditorPart editor;

  @Override
  public void earlyStartup() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(
            () -> {
              try {
                screen = new HostWindow(workbench.getWorkbenchWindows()[0]);
                page = screen.window().getActivePage();
                screen.shell().setBounds(screen.shell().getMonitor().getClientArea());
                findTheProblemOfAClosedStudy();
                editAndUndo();
                runAndReport();
                renameTheFile();
                makeAnEmptyStudy(workbench);
                openAFileFromElsewhere(workbench);
                System.out.println("The session is complete.");
              } catch (Exception | AssertionError fault) {
                ILog.get().error("The session failed", fault);
              }
              page.closeAllEditors(false);
              workbench.close();
            });
  }

  private void findTheProblemOfAClosedStudy() throws Exception {
    screen.await("no Study menu without a study", () -> !screen.hasMenu("Study"));
    project = ResourcesPlugin.getWorkspace().getRoot().getProject("Plant");
    project.create(null);
    project.open(null);
    file = project.getFile("seals.study");
    file.create(new ByteArrayInputStream(STUDY.getBytes(StandardCharsets.UTF_8)), true, null);
    screen.await("a marker on the closed study", () -> !problems().isEmpty());
    URI address = URI.createPlatformResourceURI(file.getFullPath().toString(), true);
    Study study = StudyResourceFactory.study(new ResourceSetImpl().getResource(address, true));
    List<Diagnostic> found = Diagnostician.INSTANCE.validate(study).getChildren();
    List<?> place =
        List.of(study.getCosts().get(0), StudyPackage.Literals.COSTS_ELEMENT__CORRECTIVE);
    screen.await("the same problem from EMF", () -> found.get(0).getData().equals(place));
  }

  private void editAndUndo() throws Exception {
    IMarker price =
        problems().stream()
            .filter(each -> each.getAttribute(IMarker.LOCATION, "").equals("site.corrective"))
            .findAny()
            .orElseThrow();
    editor = IDE.openEditor(page, price);
    screen.await("the form that the marker leads to", () -> screen.says(PRICE));
    screen.field(PRICE).setText("617");
    screen.await("an unsaved edit", editor::isDirty);
    screen.pick("Edit", "Undo");
    screen.await("Edit > Undo", () -> screen.field(PRICE).getText().equals("dear"));
    screen.press("M1+M2+Z");
    screen.await("the keys of Redo", () -> screen.field(PRICE).getText().equals("617"));
    screen.press("M1+S");
    screen.await("the saved edit", () -> text(file).equals(STUDY.replace("dear", "617")));
    screen.await("the end of the problem", () -> problems().isEmpty());
    page.showView(IPageLayout.ID_PROP_SHEET, null, IWorkbenchPage.VIEW_VISIBLE);
    screen.await("the Outline and the editor's tree", () -> treesWith("Policies") == 2);
    screen.await("the Properties of the costs", () -> treesWith("Costs") == 3);
  }

  private void runAndReport() throws Exception {
    screen.await(
        "Run in the tool bar",
        () ->
            screen
                .visible(ToolBar.class)
                .flatMap(bar -> Stream.of(bar.getItems()))
                .anyMatch(item -> item.getText().equals("Run") && item.isEnabled()));
    screen.press("M1+R");
    screen.await("the end of the run", () -> screen.says("All results are up to date"));
    screen.await("the results in a view", () -> screen.says("12.3"));
    // The desktop's own dialog asks for the file. The script that started this accepts its
    // proposal.
    screen.pick("Study", "Report");
    screen.shell().getDisplay().timerExec(0, this::closeTheOffer);
    IFile report = project.getFile("seals.html");
    screen.await(
        "the report in the project", () -> report.exists() && text(report).contains("12.3"));
  }

  /** The offer to open the report serves events itself until it is answered. */
  private void closeTheOffer() {
    Stream.of(screen.shell().getShells())
        .filter(shell -> shell.getText().equals("Report Written"))
        .findAny()
        .ifPresentOrElse(
            Shell::close, () -> screen.shell().getDisplay().timerExec(100, this::closeTheOffer));
  }

  private void renameTheFile() throws Exception {
    file.move(project.getFullPath().append("renamed.study"), true, null);
    screen.await("the editor's new name", () -> editor.getTitle().equals("renamed.study"));
    screen.await("an editor without changes", () -> !editor.isDirty());
  }

  private void makeAnEmptyStudy(IWorkbench workbench) throws Exception {
    for (String name : List.of("newStudy", "emptyStudy")) {
      IWorkbenchWizard wizard =
          workbench.getNewWizardRegistry().findWizard("org.wearbench.ui." + name).createWizard();
      wizard.init(workbench, new StructuredSelection(project));
      WizardDialog dialog = new WizardDialog(screen.shell(), wizard);
      dialog.create();
      if (name.equals("emptyStudy")) {
        wizard.performFinish();
      }
      dialog.close();
    }
    screen.await("a new study", () -> page.getActiveEditor().getTitle().equals("untitled.study"));
    screen.await("its form", () -> screen.says("press Add"));
  }

  private void openAFileFromElsewhere(IWorkbench workbench) throws Exception {
    workbench.showPerspective("org.wearbench.ui.studyPerspective", screen.window());
    Path elsewhere = Files.writeString(Path.of(System.getProperty("user.home"), "a.study"), STUDY);
    IDE.openEditor(page, elsewhere.toUri(), "org.wearbench.ui.editor", true);
    screen.await("a study outside the workspace", () -> screen.says("cannot be computed"));
  }

  private long treesWith(String text) {
    return screen
        .visible(Tree.class)
        .filter(tree -> Stream.of(tree.getItems()).anyMatch(item -> item.getText().equals(text)))
        .count();
  }

  private List<IMarker> problems() throws CoreException {
    return List.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
  }

  private static String text(IFile file) throws Exception {
    return Files.readString(file.getLocation().toPath());
  }
}
