package org.wearbench.ui.wizard;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.wearbench.model.StudyResource;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.preferences.StudyPreferences;

/** Makes a study with nothing in it, in any project. */
@NonNullByDefault({})
public final class EmptyStudyWizard extends Wizard implements INewWizard {
  private IWorkbenchPage page;
  private WizardNewFileCreationPage place;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Empty Study");
    page = workbench.getActiveWorkbenchWindow().getActivePage();
    place =
        new WizardNewFileCreationPage("Name and place", selection) {
          @Override
          protected InputStream getInitialContents() {
            StudyResource blank = StudyDocument.blank(StudyFiles.home().resolve(getFileName()));
            StudyPreferences.applyTo(blank.study());
            String text = blank.text();
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
          }
        };
    place.setTitle("Name and place");
    place.setDescription("Choose a project or a folder, and name the study.");
    place.setFileExtension(StudyFiles.EXTENSION);
    place.setFileName("untitled." + StudyFiles.EXTENSION);
  }

  @Override
  public void addPages() {
    addPage(place);
  }

  @Override
  public boolean performFinish() {
    IFile file = place.createNewFile();
    if (file != null) {
      StudyFiles.tryOpen(page, file.getLocation().toPath());
    }
    return file != null;
  }
}
