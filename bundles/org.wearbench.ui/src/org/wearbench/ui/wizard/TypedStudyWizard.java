package org.wearbench.ui.wizard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.wearbench.model.Attributes;
import org.wearbench.model.StudyResource;
import org.wearbench.ui.editor.StudyEditor;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.results.ResultCategory;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Styles;

/** Makes a study without a data file. It never overwrites a file. */
@NonNullByDefault({})
public final class TypedStudyWizard extends Wizard implements INewWizard {
  private static final int WIDTH = 720;
  private static final int HEIGHT = 720;

  private final StartingPage start = new StartingPage();
  private final LocationPage place = new LocationPage(Optional.empty());

  /** A wizard that asks what to start from. */
  public TypedStudyWizard() {
    setWindowTitle("New Study without a File");
    setDefaultPageImageDescriptor(Styles.icon("wearbench-48"));
  }

  /** Shows the wizard. */
  public static void open(IWorkbenchWindow window) {
    NewStudyWizard.open(window, new TypedStudyWizard(), WIDTH, HEIGHT);
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    place.proposeFolderOf(selection);
  }

  @Override
  public void addPages() {
    addPage(start);
    addPage(place);
  }

  @Override
  public boolean performFinish() {
    Path file = place.file().orElseThrow();
    StudyResource document = start.answers().copyFor(file);
    Attributes.set(document.study(), Attributes.NAME, place.title());
    start.start().finish(document.study());
    try {
      StudyFiles.makeFolder(file.getParent());
      document.create();
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      StudyEditor editor = (StudyEditor) StudyFiles.open(page, file);
      OpenStudy study = editor.getAdapter(OpenStudy.class);
      study.run();
      ResultCategory.reveal(page, study);
      (start.start().hasRows() ? ResultCategory.FITS : ResultCategory.LIVES).bringToFront(page);
      if (start.start().hasRows()) {
        editor.showData();
      }
      return true;
    } catch (IOException | CoreException fault) {
      Dialogs.failure(getShell(), "Study Not Made", fault);
      return false;
    }
  }
}
