package org.wearbench.ui.files;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.wearbench.report.Page;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Look;
import org.wearbench.ui.widgets.Widgets;

/** The problems of the open studies, errors first. A double click leads to the field. */
@NonNullByDefault({})
public final class ProblemsView extends WorkspaceView {
  /** The id of this view. */
  public static final String ID = Look.PLUGIN + ".problems";

  private Table table;

  @Override
  Control create(Composite parent) {
    table = new Table(parent, SWT.FULL_SELECTION);
    table.setFont(Look.small());
    new TableColumn(table, SWT.NONE).setText("Where");
    new TableColumn(table, SWT.NONE).setText("Problem");
    table.addListener(SWT.DefaultSelection, event -> open((IMarker) event.item.getData()));
    table.addListener(
        SWT.MouseMove,
        event -> {
          TableItem item = table.getItem(new Point(event.x, event.y));
          String help = item == null ? "" : Widgets.plain(item.getText(1));
          if (!help.equals(table.getToolTipText())) {
            table.setToolTipText(help);
          }
        });
    return table;
  }

  @Override
  void refresh() {
    List<IMarker> markers = markers();
    boolean several = markers.stream().map(IMarker::getResource).distinct().count() > 1;
    table.removeAll();
    for (IMarker marker : markers) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setData(marker);
      item.setImage(Look.image(isError(marker) ? "error" : "warning"));
      item.setText(
          0,
          Page.plain(
              (several ? marker.getResource().getName() + ": " : "")
                  + marker.getAttribute(IMarker.LOCATION, "")));
      item.setText(1, Page.plain(marker.getAttribute(IMarker.MESSAGE, "")));
    }
    if (markers.isEmpty()) {
      TableItem none = new TableItem(table, SWT.NONE);
      none.setText("No problems.");
      none.setForeground(Look.MUTED);
    }
    Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
    setPartName(markers.isEmpty() ? "Problems" : "Problems (" + markers.size() + ")");
  }

  private static List<IMarker> markers() {
    try {
      return Arrays.stream(
              ResourcesPlugin.getWorkspace()
                  .getRoot()
                  .findMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE))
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
            getSite().getPage().openEditor(new FileEditorInput(file), Projects.EDITOR), marker);
      }
    } catch (CoreException fault) {
      Dialogs.failure(getSite().getShell(), "Not Opened", fault);
    }
  }
}
