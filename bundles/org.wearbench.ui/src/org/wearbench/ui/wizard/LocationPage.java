package org.wearbench.ui.wizard;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/**
 * The last page: the study's name and its folder. Until the user changes them, both follow the data
 * file.
 */
@NonNullByDefault({})
final class LocationPage extends WizardPage {
  private final Optional<WizardInput> answers;
  private Text name;
  private Text folder;
  private Button copy;
  private Label result;
  private String proposedName = "";
  private String proposedFolder = "";
  private Optional<Path> fixedFolder = Optional.empty();

  /** A page for a study of the file that the answers name, or for one without a file. */
  LocationPage(Optional<WizardInput> answers) {
    super("Name and place", "Name and place", null);
    this.answers = answers;
    setDescription(
        answers.isPresent()
            ? "Finish fits the models that suit the data, and ranks the policies."
            : "Finish writes the study, and opens it.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    page.setBackground(Styles.paper());
    GridLayoutFactory.fillDefaults().numColumns(3).margins(16, 16).spacing(8, 10).applyTo(page);
    Widgets.label(page, "Name");
    name = new Text(page, SWT.BORDER);
    name.setLayoutData(Widgets.wide(2));
    Widgets.label(page, "Folder");
    folder = new Text(page, SWT.BORDER);
    folder.setLayoutData(Widgets.wide(1));
    Widgets.button(
        page,
        "Browse…",
        () ->
            Optional.ofNullable(new DirectoryDialog(getShell()).open()).ifPresent(folder::setText));
    copy = new Button(page, SWT.CHECK);
    copy.setText("Keep a copy of the data file in that folder");
    copy.setSelection(true);
    copy.setLayoutData(Widgets.line(page, 0));
    result = Widgets.help(page, " ");
    setControl(page);
    name.addListener(SWT.Modify, event -> proposeFolder());
    folder.addListener(SWT.Modify, event -> describe());
    AccessibleNames.set(name, "Name");
    AccessibleNames.set(folder, "Folder");
    Widgets.show(copy, answers.isPresent());
    answers.ifPresentOrElse(
        input -> input.listen(this::proposeName), () -> name.setText("New study"));
  }

  /** Proposes the folder of a selected resource whatever the name is, in place of a new project. */
  void proposeFolderOf(IStructuredSelection selection) {
    IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
    if (selected != null && selected.getLocation() != null) {
      Path path = selected.getLocation().toPath();
      fixedFolder = Optional.of(selected instanceof IFile ? path.getParent() : path);
    }
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      name.setFocus();
      name.selectAll();
    }
  }

  String title() {
    return name.getText().strip();
  }

  boolean copiesData() {
    return copy.getSelection();
  }

  /** A file that does not exist yet. */
  Optional<Path> file() {
    try {
      return Optional.of(Path.of(folder.getText().strip()))
          .filter(path -> path.isAbsolute() && !Files.isRegularFile(path) && !title().isEmpty())
          .map(
              path ->
                  StudyFiles.free(
                      path.resolve(Dialogs.fileName(title()) + "." + StudyFiles.EXTENSION)));
    } catch (InvalidPathException notAName) {
      return Optional.empty();
    }
  }

  @Override
  public boolean isPageComplete() {
    return file().isPresent();
  }

  private void proposeName() {
    String next =
        answers
            .flatMap(WizardInput::data)
            .map(data -> String.valueOf(data.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""))
            .orElse("");
    if (!name.isDisposed() && name.getText().equals(proposedName) && !next.equals(proposedName)) {
      proposedName = next;
      name.setText(next);
    }
  }

  private void proposeFolder() {
    if (folder.getText().equals(proposedFolder)) {
      proposedFolder =
          fixedFolder.orElse(StudyFiles.home().resolve(Dialogs.fileName(title()))).toString();
      folder.setText(proposedFolder);
    }
    describe();
  }

  private void describe() {
    Widgets.setText(
        result,
        file()
            .map(file -> "The study will be saved as " + file + ".")
            .orElse("Give a name, and the whole path of a folder."));
    result.requestLayout();
    if (getContainer().getCurrentPage() != null) {
      getContainer().updateButtons();
    }
  }
}
