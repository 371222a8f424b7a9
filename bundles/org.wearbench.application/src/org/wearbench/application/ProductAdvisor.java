package org.wearbench.application;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.engine.Catalogues;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.Widgets;

/** Configures the product's window, and opens the studies that it is started with. */
@NonNullByDefault({})
final class ProductAdvisor extends WorkbenchAdvisor {
  private static final int HANDOVER_INTERVAL = 700;
  private static final int WIDEST = 1920;
  private static final int TALLEST = 1200;

  private final List<Path> studies;
  private final OpenRequests handover;

  ProductAdvisor(List<Path> studies, OpenRequests handover) {
    this.studies = studies;
    this.handover = handover;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return ProductPerspective.ID;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    // Loads the kinds while the window is being made, so that no form has to wait for them.
    Job.createSystem(
            "Loading the kinds",
            (ICoreRunnable) progress -> ExtensionPoint.ALL.forEach(Catalogues.installed()::all))
        .schedule();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(Math.min(WIDEST, screen.width), Math.min(TALLEST, screen.height)));
        window.setTitle(WindowTitle.PRODUCT);
        window.setShowStatusLine(false);
      }

      @Override
      public void postWindowCreate() {
        Shell shell = window.getWindow().getShell();
        new WindowTitle(window);
        Rectangle screen = shell.getMonitor().getClientArea();
        if (shell.getSize().x >= screen.width) {
          shell.setMaximized(true);
        }
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new ProductMenus(bars);
      }
    };
  }

  /** A kill leaves the projects made in that session closed, and the product closes none itself. */
  @Override
  public void preStartup() {
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      try {
        project.open(IResource.BACKGROUND_REFRESH, null);
      } catch (CoreException gone) {
        ILog.of(ProductAdvisor.class)
            .warn("The folder " + project.getName() + " is not listed.", gone);
      }
    }
  }

  @Override
  public void postStartup() {
    open(studies);
    StartPage.standIn(page());
    // The keyboard would otherwise start in the list of studies.
    Widgets.later(
        page().getWorkbenchWindow().getShell(),
        () ->
            Optional.ofNullable(page().getActiveEditor())
                .ifPresent(
                    editor -> {
                      page().activate(editor);
                      editor.setFocus();
                    }));
    StudyFiles.refresh();
    listen();
  }

  @Override
  public void postShutdown() {
    Job.getJobManager().cancel(BackgroundTask.FAMILY);
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException fault) {
      ILog.of(ProductAdvisor.class).log(fault.getStatus());
    }
  }

  private void listen() {
    try {
      if (!PlatformUI.getWorkbench().isClosing()) {
        handover.receive(this::open);
        Display.getCurrent().timerExec(HANDOVER_INTERVAL, this::listen);
      }
    } catch (IOException fault) {
      ILog.of(ProductAdvisor.class).error("Studies can no longer be handed to this window", fault);
    }
  }

  private void open(List<Path> files) {
    files.forEach(file -> StudyFiles.tryOpen(page(), file));
    page().getWorkbenchWindow().getShell().forceActive();
  }

  private static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }
}
