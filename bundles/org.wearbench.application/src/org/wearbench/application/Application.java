package org.wearbench.application;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.wearbench.ui.files.StudyFiles;

/** Starts the workbench, and opens the studies that the command line names. */
@NonNullByDefault({})
public final class Application implements IApplication {
  private static final Integer REFUSED = 2;

  @Override
  public Object start(IApplicationContext context) {
    List<Path> studies =
        Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
            .filter(
                argument -> argument.toLowerCase(Locale.ROOT).endsWith("." + StudyFiles.EXTENSION))
            .map(name -> Path.of(name).toAbsolutePath())
            .toList();
    Location workspace = Platform.getInstanceLocation();
    Path folder = new File(workspace.getURL().getFile()).toPath();
    OpenRequests handover = new OpenRequests(folder);
    try {
      if (!workspace.lock()) {
        handover.send(studies);
        System.err.println("wearbench: The workbench is open already, and takes over from here.");
        return EXIT_OK;
      }
    } catch (IOException fault) {
      return refuse(
          "The workspace "
              + folder
              + " cannot be written. Set WEARBENCH_WORKSPACE to a folder that can.");
    }
    Display display;
    try {
      Display.setAppName(WindowTitle.PRODUCT);
      // SWT would complain on standard error of each desktop that is not there.
      System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
      display = PlatformUI.createDisplay();
    } catch (SWTError | LinkageError noDisplay) {
      return refuse(
          "The workbench needs a display and GTK 3, and cannot reach them. Use \"wearbench run"
              + " STUDY\", which needs neither.");
    }
    // A double click in the Finder of macOS, which may come before there is a window.
    display.addListener(SWT.OpenDocument, event -> request(handover, event.text));
    try {
      return PlatformUI.createAndRunWorkbench(display, new ProductAdvisor(studies, handover))
              == PlatformUI.RETURN_RESTART
          ? EXIT_RESTART
          : EXIT_OK;
    } finally {
      display.dispose();
      workspace.release();
    }
  }

  private static void request(OpenRequests handover, String study) {
    try {
      handover.send(List.of(Path.of(study)));
    } catch (IOException fault) {
      ILog.of(Application.class).error(study + " could not be handed to the window", fault);
    }
  }

  private static Integer refuse(String why) {
    System.err.println("wearbench: " + why);
    // Keeps the launcher from adding a message of its own.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return REFUSED;
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
