package org.wearbench.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.diagram.DiagramPage;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.files.StudyMarkers;
import org.wearbench.ui.outline.ElementDrag;
import org.wearbench.ui.outline.StudyItems;
import org.wearbench.ui.outline.StudyOutlinePage;
import org.wearbench.ui.outline.StudyPropertyPage;
import org.wearbench.ui.preferences.StudyPreferences;
import org.wearbench.ui.results.ResultCategory;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.session.StudyProblem;
import org.wearbench.ui.session.UnsavedResults;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Widgets;

/** The editor of a study: its forms, its data and its source. */
@NonNullByDefault({})
public final class StudyEditor extends MultiPageEditorPart implements IGotoMarker {
  private static final int WATCH_INTERVAL = 1000;

  private final Runnable listener = this::refresh;
  private final List<EditorPage> pages = new ArrayList<>();
  private OpenStudy study;
  private FileSynchroniser file;
  private ElementsPage elements;
  private SourcePage source;
  private DataPage data;
  private StatusBar status;
  private NoticeBar notices;
  private EditRecovery recovery;
  private EditorResource resource;
  private EditorCommands commands;
  private StudyItems items;
  private Runnable onceRead = () -> {};
  private List<Tag> followed = List.of();
  private boolean dirty;
  private boolean opened;
  private boolean checked;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    Path path =
        EditorResource.path(input)
            .orElseThrow(
                () ->
                    new PartInitException(
                        "This study is not a file on this computer. Save a copy, and open that."));
    super.init(site, input);
    setPartName(input.getName());
    study = new OpenStudy(new StudyDocument(StudyDocument.blank(path)));
    file = new FileSynchroniser(study, listener);
    resource = new EditorResource(target -> Widgets.later(getContainer(), () -> movedTo(target)));
    resource.follow(input);
    recovery = new EditRecovery(study.document(), listener);
    commands = new EditorCommands(site, study);
    items = new StudyItems(study);
    site.setSelectionProvider(items.selection());
  }

  @Override
  protected Composite createPageContainer(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    notices = new NoticeBar(parent);
    Composite container = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(container);
    container.setLayout(new FillLayout());
    status = new StatusBar(parent, study);
    return container;
  }

  @Override
  protected void createPages() {
    ((CTabFolder) getContainer()).setTabPosition(SWT.TOP);
    elements = new ElementsPage(getContainer(), items, this::showResults, this::showData);
    source = new SourcePage(getContainer(), study.document(), listener);
    add("Study", elements);
    DiagramPage diagram = new DiagramPage(getContainer(), study);
    add("Diagram", diagram);
    openOnDrag(pages.indexOf(diagram));
    data = new DataPage(getContainer(), study);
    add("Data", data);
    add("Source", source);
    study.listen(listener);
    StudyPreferences.follow(getContainer(), listener);
    file.load();
    watch();
  }

  /** Turns to a page when an element is dragged over its tab. */
  private void openOnDrag(int page) {
    CTabFolder tabs = (CTabFolder) getContainer();
    ElementDrag.onto(tabs)
        .addListener(
            DND.DragOver,
            event -> {
              event.detail = DND.DROP_NONE;
              if (getActivePage() != page
                  && tabs.getItem(page).getBounds().contains(tabs.toControl(event.x, event.y))) {
                setActivePage(page);
              }
            });
  }

  private void add(String name, EditorPage page) {
    pages.add(page);
    setPageText(addPage(page.control()), name);
  }

  private void watch() {
    if (!getContainer().isDisposed()) {
      file.watch();
      recovery.keep();
      getContainer().getDisplay().timerExec(WATCH_INTERVAL, this::watch);
    }
  }

  @Override
  protected void pageChange(int page) {
    study.document().commit();
    refresh();
    super.pageChange(page);
  }

  private void refresh() {
    if (getContainer().isDisposed()) {
      return;
    }
    StudyDocument document = study.document();
    // Until the file is read, there is only a blank that must not be edited.
    boolean read = document.version() > 0;
    getContainer().setVisible(read);
    if (read && getActivePage() >= 0) {
      pages.get(getActivePage()).refresh();
    }
    if (read && !opened) {
      opened = true;
      // While it was hidden it could not take the keyboard, and no key would work without that.
      if (getSite().getPage().getActivePart() == this) {
        setFocus();
      }
      document.broken().ifPresent(broken -> showFault());
      onceRead.run();
    }
    status.refresh();
    commands.refresh();
    showNotice();
    if (!study.selection().equals(followed)) {
      showResults();
    }
    if (read) {
      mark();
    }
    if (dirty != isDirty()) {
      dirty = !dirty;
      firePropertyChange(PROP_DIRTY);
    }
  }

  /** The markers of the closed study stay until it has been checked: one may have opened it. */
  private void mark() {
    List<StudyProblem> problems =
        study
            .document()
            .broken()
            .map(broken -> List.of(StudyProblem.refusal(broken.fault())))
            .orElse(study.outcome().issues());
    checked |= !problems.isEmpty() || study.work().isEmpty();
    if (checked) {
      resource.mark(problems);
    }
  }

  private void showNotice() {
    List<NoticeBar.Notice> all = new ArrayList<>();
    String text =
        file.isInConflict()
            ? "The file has been changed outside. Reloading drops your unsaved edits; saving replaces that change."
            : file.isGone()
                ? "The file has been deleted or moved. Save the study to keep it."
                : file.failure();
    if (!text.isEmpty()) {
      all.add(new NoticeBar.Notice(text, List.of(new NoticeBar.Remedy("Reload", file::load))));
    }
    if (!study.changedData().isEmpty()) {
      all.add(
          new NoticeBar.Notice(
              study.changedData().stream()
                  .map(data -> String.valueOf(data.getFileName()))
                  .collect(Collectors.joining(", ", "The data have changed on disk: ", ".")),
              List.of(new NoticeBar.Remedy("Run again", study::run))));
    }
    recovery.notices().filter(notice -> opened).forEach(all::add);
    notices.show(all);
  }

  /** Brings the grid of the selected dataset to the front, once the study is read. */
  public void showData() {
    Runnable show =
        () -> {
          setActivePage(pages.indexOf(data));
          setFocus();
        };
    if (opened) {
      show.run();
    } else {
      onceRead = show;
    }
  }

  /** Brings forward the view that shows the selected element's own results. */
  private void showResults() {
    followed = study.selection();
    followed.stream()
        .findFirst()
        .ifPresent(element -> ResultCategory.of(Tags.name(element)).follow(getSite().getPage()));
  }

  private void showFault() {
    setActivePage(pages.indexOf(source));
    source.showFault();
  }

  @Override
  public void gotoMarker(IMarker marker) {
    String element = marker.getAttribute(StudyMarkers.ELEMENT, "");
    String field = marker.getAttribute(StudyMarkers.FIELD, "");
    if (opened) {
      showField(element, field);
    } else {
      onceRead = () -> showField(element, field);
    }
  }

  private void showField(String element, String field) {
    if (study.document().broken().isPresent()) {
      showFault();
    } else {
      study.select(List.of(element));
      setActivePage(pages.indexOf(elements));
      elements.focus(field);
    }
  }

  @Override
  public boolean isDirty() {
    return study.document().dirty() || file.isGone() || UnsavedResults.exist(study);
  }

  @Override
  public void doSave(IProgressMonitor progress) {
    if (!(isSavable() && file.save(getSite().getShell())) && progress != null) {
      progress.setCanceled(true);
    }
    recovery.keep();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    if (isSavable()) {
      Path present = study.document().resource().file();
      Dialogs.save(
              getSite().getShell(),
              "Save Study As",
              present.getParent(),
              study.outcome().study().name(),
              StudyFiles.EXTENSION)
          .ifPresent(this::saveAs);
    }
  }

  /**
   * Saves under another name, whose datasets still name the same files, and goes on with that file.
   */
  public void saveAs(Path target) {
    try {
      if (file.saveAs(getSite().getShell(), target)) {
        goOnWith(StudyFiles.file(target));
      }
    } catch (CoreException fault) {
      Dialogs.failure(getSite().getShell(), "Saved, but Not Opened", fault);
    }
  }

  private boolean isSavable() {
    study.document().commit();
    study
        .document()
        .broken()
        .ifPresent(
            broken -> {
              showFault();
              Dialogs.failure(
                  getSite().getShell(), "Not Saved: the Source Has a Mistake", broken.fault());
            });
    return study.document().broken().isEmpty() && opened && !file.isBusy();
  }

  private void movedTo(IFile target) {
    file.movedTo(target.getLocation().toPath());
    goOnWith(target);
  }

  private void goOnWith(IFile target) {
    setInputWithNotify(new FileEditorInput(target));
    setPartName(target.getName());
    resource.follow(getEditorInput());
    refresh();
  }

  EditorCommands commands() {
    return commands;
  }

  @Override
  public String getTitleToolTip() {
    return study == null ? "" : study.document().resource().file().toString();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == IContentOutlinePage.class) {
      return type.cast(new StudyOutlinePage(items, commands::contributeTo));
    }
    if (type == IPropertySheetPage.class) {
      return type.cast(new StudyPropertyPage(items, commands::contributeTo));
    }
    return type == OpenStudy.class ? type.cast(study) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    if (study != null) {
      study.close();
      resource.dispose();
      recovery.dispose();
      items.dispose();
    }
    super.dispose();
  }
}
