package org.wearbench.ui.wizard;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.wearbench.core.Monitor;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.firststudy.Choices;
import org.wearbench.engine.firststudy.FirstStudy;
import org.wearbench.model.AtomicFile;
import org.wearbench.model.Attributes;
import org.wearbench.model.Sources;
import org.wearbench.model.StudyResource;
import org.wearbench.model.Tags;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.results.ResultCategory;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Styles;

/** From a data file to fitted models and ranked policies. It never overwrites a file. */
public final class NewStudyWizard extends Wizard implements INewWizard {
  private static final int WIDTH = 1060;
  private static final int HEIGHT = 760;

  private final WizardInput answers = new WizardInput();
  private final LocationPage place = new LocationPage(Optional.of(answers));

  private Optional<Path> data = Optional.empty();

  /** A wizard that asks for the data file. */
  public NewStudyWizard() {
    setWindowTitle("New Study from Data");

    setDefaultPageImageDescriptor(Styles.icon("wearbench-48"));
  }

  /** Proposes the selected folder for the study, and the selected file as its data. */
  @Override
  @NonNullByDefault({})
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    place.proposeFolderOf(selection);
    data =
        Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
            .filter(IFile.class::isInstance)
            .map(IResource::getLocation)
            .map(location -> location.toPath())
            .filter(Dialogs::isData);
  }

  @Override
  public void addPages() {
    addPage(new ReadingPage(answers, data));
    addPage(new DecisionPage(answers));
    addPage(place);
    addPage(new ChoicesPage(answers));
  }

  /** Shows the wizard, with a file already chosen or not. */
  public static void open(IWorkbenchWindow window, Optional<Path> data) {
    NewStudyWizard wizard = new NewStudyWizard();
    wizard.data = data;
    open(window, wizard, WIDTH, HEIGHT);
  }

  /** Shows a wizard in the middle of the screen, as large as that allows. */
  static void open(IWorkbenchWindow window, Wizard wizard, int width, int height) {
    WizardDialog dialog = new WizardDialog(window.getShell(), wizard);
    dialog.setHelpAvailable(false);
    dialog.setBlockOnOpen(false);
    dialog.create();
    // JFace shows a page's description in a box without a name.
    Stream.of(dialog.getShell().getChildren())
        .filter(Composite.class::isInstance)
        .flatMap(contents -> Stream.of(((Composite) contents).getChildren()))
        .filter(Text.class::isInstance)
        .forEach(description -> AccessibleNames.set(description, "What this page is for"));
    Rectangle screen = window.getShell().getMonitor().getClientArea();
    Point size = new Point(Math.min(width, screen.width), Math.min(height, screen.height));
    dialog
        .getShell()
        .setBounds(
            screen.x + (screen.width - size.x) / 2,
            screen.y + (screen.height - size.y) / 2,
            size.x,
            size.y);
    dialog.open();
  }

  @Override
  public boolean performFinish() {
    Path file = place.file().orElseThrow();
    FirstStudy.Request asked = answers.request(file);
    Map<String, String> attributes = new HashMap<>(asked.study());
    attributes.put(Attributes.NAME, place.title());
    boolean copy = place.copiesData();
    Choices choices = answers.wanted();
    List<String> notes = new ArrayList<>();
    try {
      new ProgressMonitorDialog(getShell())
          .run(
              true,
              true,
              progress ->
                  notes.addAll(write(asked.withStudy(attributes), choices, copy, progress)));
    } catch (InvocationTargetException fault) {
      if (!(fault.getTargetException() instanceof CancellationException)) {
        Dialogs.failure(getShell(), "Study Not Made", fault.getTargetException());
      }
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
    StudyFiles.refreshAround(file);
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    StudyFiles.tryOpen(page, file)
        .ifPresent(
            study -> {
              study.setNotes(notes);
              study.run();
              ResultCategory.reveal(page, study);
              ResultCategory.COSTS.bringToFront(page);
            });
    return true;
  }

  @Override
  public void dispose() {
    answers.stop();
    super.dispose();
  }

  /**
   * Writes the study, and returns what was assumed in it. Nothing is written until the models are
   * fitted.
   */
  private static List<String> write(
      FirstStudy.Request request, Choices choices, boolean copy, IProgressMonitor progress)
      throws InvocationTargetException {
    progress.beginTask("Fitting the models…", IProgressMonitor.UNKNOWN);
    Path file = request.file();
    // The study's folder may not exist yet, and no relative path leads out of one that does not.
    FirstStudy.Request besideTheData =
        new FirstStudy.Request(
            request.data().resolveSibling(file.getFileName()),
            request.data(),
            request.study(),
            request.reading(),
            request.columns(),
            request.component(),
            request.costs(),
            request.use());
    FirstStudy.Draft draft =
        new FirstStudy(
                Catalogues.installed(),
                new Monitor() {
                  @Override
                  public boolean cancelled() {
                    return progress.isCanceled();
                  }
                })
            .draft(besideTheData, choices);
    try {
      StudyResource document = draft.document().copyFor(file);
      StudyFiles.makeFolder(file.getParent());
      String source = Sources.of(copy ? copyBeside(request.data(), file) : request.data(), file);
      Attributes.children(document.study(), ElementTypes.DATASET.tag())
          .forEach(dataset -> Tags.set(dataset, Attributes.SOURCE, source));
      document.create();
      return draft.notes();
    } catch (IOException | CoreException fault) {
      throw new InvocationTargetException(fault);
    }
  }

  private static Path copyBeside(Path data, Path study) throws IOException {
    Path beside = study.resolveSibling(data.getFileName());
    if (Files.isRegularFile(beside) && Files.mismatch(data, beside) < 0) {
      return beside;
    }
    Path copy = StudyFiles.free(beside);
    AtomicFile.replace(copy, output -> Files.copy(data, output));
    return copy;
  }
}
