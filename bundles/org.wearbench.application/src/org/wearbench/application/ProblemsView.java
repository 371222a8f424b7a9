package org.wearbench.application;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.wearbench.report.TextPage;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.files.StudyMarkers;
import org.wearbench.ui.preferences.StudyPreferences;
import org.wearbench.ui.session.ActiveStudy;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/**
 * The problems of the studies in the workspace, errors first. Those of a study that is not in front
 * name its file. A double click leads to the field.
 */
@NonNullByDefault({})
public final class ProblemsView extends WorkspaceView {
  /** The id of this view. */
  public static final String ID = Styles.PLUGIN + ".problems";

  private static final int NARROWEST = 200;
  private static final int CELL_MARGIN = 16;

  private Table table;
  private ActiveStudy active;
  private Optional<IFile> inFront = Optional.empty();

  @Override
  Control create(Composite parent) {
    table = new Table(parent, SWT.FULL_SELECTION);
    AccessibleNames.set(table, "Problems");
    table.setHeaderForeground(Styles.MUTED);
    table.setFont(Styles.small());
    new TableColumn(table, SWT.NONE).setText("Where");
    new TableColumn(table, SWT.NONE).setText("Problem");
    table.addListener(SWT.DefaultSelection, event -> open((IMarker) event.item.getData()));
    table.addListener(SWT.Resize, event -> Widgets.later(table, this::wrap));
    active = new ActiveStudy(getSite().getWorkbenchWindow(), this::followEditor);
    table.addDisposeListener(event -> active.dispose());
    active.follow();
    StudyPreferences.follow(table, this::refresh);
    return table;
  }

  private void followEditor() {
    Optional<IFile> file =
        active.editor().map(editor -> editor.getEditorInput().getAdapter(IFile.class));
    if (!file.equals(inFront)) {
      inFront = file;
      // A double click on an item may have opened that editor.
      Widgets.later(table, this::refresh);
    }
  }

  @Override
  void refresh() {
    List<IMarker> markers = markers();
    table.removeAll();
    for (IMarker marker : markers) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setData(marker);
      item.setImage(Styles.image(isError(marker) ? "error" : "warning"));
      item.setText(
          0,
          TextPage.plain(
              (marker.getResource().equals(inFront.orElse(null))
                      ? ""
                      : marker.getResource().getName() + ": ")
                  + marker.getAttribute(IMarker.LOCATION, "")));
      String message = TextPage.plain(marker.getAttribute(IMarker.MESSAGE, ""));
      item.setData(
          IMarker.MESSAGE, isError(marker) ? message : StudyPreferences.numbers().grouped(message));
    }
    if (markers.isEmpty()) {
      TableItem none = new TableItem(table, SWT.NONE);
      none.setText("No problems.");
      none.setForeground(Styles.MUTED);
    }
    fitFirstColumn();
    wrap();
    setPartName(markers.isEmpty() ? "Problems" : "Problems (" + markers.size() + ")");
  }

  /** On GTK, packing never makes a column narrower. */
  private void fitFirstColumn() {
    GC measure = new GC(table);
    int widest =
        Arrays.stream(table.getItems())
            .mapToInt(item -> measure.stringExtent(item.getText()).x)
            .max()
            .orElse(0);
    measure.dispose();
    table.getColumn(0).setWidth(widest + Styles.image("error").getBounds().width + CELL_MARGIN);
  }

  /** A message ends with its remedy, which must not be cut off. */
  private void wrap() {
    int width = Math.max(NARROWEST, table.getClientArea().width - table.getColumn(0).getWidth());
    table.getColumn(1).setWidth(width);
    for (TableItem item : table.getItems()) {
      if (item.getData(IMarker.MESSAGE) instanceof String message) {
        item.setText(1, Widgets.wrapped(message, table.getFont(), width - CELL_MARGIN));
      }
    }
  }

  private static List<IMarker> markers() {
    try {
      return Arrays.stream(
              ResourcesPlugin.getWorkspace()
                  .getRoot()
                  .findMarkers(StudyMarkers.TYPE, false, IResource.DEPTH_INFINITE))
          .sorted(
              Comparator.comparing((IMarker marker) -> !isError(marker))
                  .thenComparingLong(IMarker::getId))
          .toList();
    } catch (CoreException fault) {
      ILog.of(ProblemsView.class).log(fault.getStatus());
      return List.of();
    }
  }

  private static boolean isError(IMarker marker) {
    return marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR;
  }

  private void open(IMarker marker) {
    try {
      if (marker != null && marker.getResource() instanceof IFile file) {
        IDE.gotoMarker(
            getSite().getPage().openEditor(new FileEditorInput(file), StudyFiles.EDITOR), marker);
      }
    } catch (CoreException fault) {
      Dialogs.failure(getSite().getShell(), "Not Opened", fault);
    }
  }
}
