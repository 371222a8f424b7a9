package org.wearbench.application;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.ScrollingPage;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;
import org.wearbench.ui.wizard.NewStudyWizard;
import org.wearbench.ui.wizard.TypedStudyWizard;

/** The ways to begin: from a data file, without one, from a study, or from an example. */
@NonNullByDefault({})
public final class StartPage extends EditorPart {
  private static final String ID = Styles.PLUGIN + ".start";
  private static final IEditorInput INPUT = new Input();

  private ScrollingPage sheet;

  /** Shows the page. */
  public static void open(IWorkbenchPage page) {
    try {
      page.openEditor(INPUT, ID);
    } catch (PartInitException fault) {
      Dialogs.failure(page.getWorkbenchWindow().getShell(), "Not Opened", fault);
    }
  }

  /** Shows the page now and from now on, whenever no study is open. */
  static void standIn(IWorkbenchPage page) {
    Runnable check =
        () -> {
          if (page.getEditorReferences().length == 0 && !PlatformUI.getWorkbench().isClosing()) {
            open(page);
          }
        };
    check.run();
    page.addPartListener(
        new IPartListener2() {
          @Override
          public void partClosed(IWorkbenchPartReference part) {
            Widgets.later(page.getWorkbenchWindow().getShell(), check);
          }

          @Override
          public void partOpened(IWorkbenchPartReference part) {
            if (part.getId().equals(StudyFiles.EDITOR)) {
              Widgets.later(
                  page.getWorkbenchWindow().getShell(),
                  () ->
                      page.closeEditors(
                          page.findEditors(INPUT, ID, IWorkbenchPage.MATCH_ID), false));
            }
          }
        });
  }

  /** Asks for a study, and opens it. */
  static void chooseStudy(IWorkbenchPage page) {
    Dialogs.open(
            page.getWorkbenchWindow().getShell(),
            "Open Study",
            StudyFiles.home(),
            "Studies",
            "*." + StudyFiles.EXTENSION)
        .ifPresent(file -> StudyFiles.tryOpen(page, file));
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    sheet = new ScrollingPage(parent, 2);
    Composite body = sheet.body();
    GridLayoutFactory.fillDefaults().numColumns(2).margins(24, 18).spacing(14, 3).applyTo(body);
    new Label(body, SWT.NONE).setImage(Styles.image("wearbench-48"));
    Composite name = Widgets.row(body, 1, 0);
    name.setLayoutData(Widgets.wide(1));
    Widgets.title(name, "Wearbench", 0);
    Widgets.paragraph(name, "From inspection data to a maintenance decision.", 0)
        .setForeground(Styles.MUTED);
    Composite ways = Widgets.row(body, 2, 18);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(14, 10).applyTo(ways);
    way(
        ways,
        "New Study from Data…",
        "new",
        "Pick a spreadsheet of readings or failures, and get fitted models and ranked policies.",
        () -> NewStudyWizard.open(getSite().getWorkbenchWindow(), Optional.empty()));
    way(
        ways,
        "New Study without a File…",
        "study",
        "Type a few lives or readings, give known parameters, or start empty.",
        () -> TypedStudyWizard.open(getSite().getWorkbenchWindow()));
    way(
        ways,
        "Open Study…",
        "open",
        "Go on with a study of yours, or review someone else's.",
        () -> chooseStudy(getSite().getPage()));
    new BackgroundTask(
        "Finding the examples",
        monitor -> ExampleStudy.all(),
        this::list,
        fault -> Dialogs.failure(getSite().getShell(), "Examples Not Found", fault));
  }

  private static void way(
      Composite parent, String text, String icon, String help, Runnable action) {
    Button button = Widgets.button(parent, text, action);
    button.setImage(Styles.image(icon));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(SWT.DEFAULT, 42)
        .applyTo(button);
    Widgets.label(parent, help).setLayoutData(Widgets.wide(1));
  }

  private void list(List<ExampleStudy> examples) {
    Composite body = sheet.body();
    if (body.isDisposed() || examples.isEmpty()) {
      return;
    }
    Widgets.heading(body, "Or open an example").setLayoutData(Widgets.line(body, 20));
    for (ExampleStudy example : examples) {
      sheet.append(
          () -> {
            Widgets.link(body, example.name(), () -> open(example))
                .setLayoutData(Widgets.line(body, 6));
            Widgets.help(body, example.note());
          });
    }
  }

  private void open(ExampleStudy example) {
    IWorkbenchPage page = getSite().getPage();
    Shell shell = getSite().getShell();
    new BackgroundTask(
        "Copying the example",
        monitor -> example.copy(),
        copy -> StudyFiles.tryOpen(page, copy).ifPresent(OpenStudy::run),
        fault -> Dialogs.failure(shell, "Not Opened", fault));
  }

  @Override
  public void setFocus() {
    sheet.control().forceFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor progress) {
    throw new UnsupportedOperationException("the start page is never dirty");
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException("the start page has no content");
  }

  /** An editor needs an input, though this page shows none. */
  private static final class Input extends PlatformObject implements IEditorInput {
    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Styles.icon("wearbench-16");
    }

    @Override
    public String getName() {
      return "Start";
    }

    @Override
    public IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return getName();
    }
  }
}
