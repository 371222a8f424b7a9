package org.wearbench.cli;

import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The command line inside the product, where it sees every installed plug-in. */
@NonNullByDefault({})
public final class CliApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    int status = Main.execute(Platform.getApplicationArgs());
    if (status != Terminal.OK) {
      // Without this, the launcher adds a message of its own.
      System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    }
    return status;
  }

  @Override
  public void stop() {
    // A command ends with its process, and its saves are atomic.
  }
}
