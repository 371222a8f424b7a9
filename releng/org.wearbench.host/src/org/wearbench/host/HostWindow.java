package org.wearbench.host;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;

/** Works a window as its user would. It never waits for a time, only for a state. */
record HostWindow(IWorkbenchWindow window) {
  private static final long PATIENCE =
      TimeUnit.SECONDS.toNanos(Integer.getInteger("wearbench.patience", 60));

  /** Serves events until something holds. */
  void await(String what, Callable<Boolean> holds) throws Exception {
    long start = System.nanoTime();
    do {
      if (System.nanoTime() - start > PATIENCE) {
        throw new AssertionError("Never happened: " + what);
      }
      while (shell().getDisplay().readAndDispatch()) {
        Thread.onSpinWait();
      }
      Thread.sleep(20);
    } while (!holds.call());
    System.out.println("Seen: " + what);
  }

  Shell shell() {
    return window.getShell();
  }

  <T> Stream<T> visible(Class<T> type) {
    return below(shell()).filter(type::isInstance).map(type::cast);
  }

  boolean says(String text) {
    return visible(Label.class).anyMatch(label -> label.getText().contains(text));
  }

  /** The text box after a label. */
  Text field(String name) {
    return below(shell())
        .dropWhile(control -> !(control instanceof Label label && label.getText().equals(name)))
        .filter(Text.class::isInstance)
        .map(Text.class::cast)
        .findFirst()
        .orElseThrow();
  }

  boolean hasMenu(String name) {
    return entries(shell().getMenuBar(), name).findAny().isPresent();
  }

  /** Picks the entry of a menu whose name begins so. */
  void pick(String menu, String entry) {
    Menu open = entries(shell().getMenuBar(), menu).findFirst().orElseThrow().getMenu();
    MenuItem item = entries(open, entry).findFirst().orElseThrow();
    if (!item.isEnabled()) {
      throw new AssertionError(menu + " > " + entry + " is disabled");
    }
    item.notifyListeners(SWT.Selection, new Event());
  }

  /** Runs the command that some keys are bound to now. */
  void press(String keys) throws Exception {
    Binding bound =
        window.getService(IBindingService.class).getPerfectMatch(KeySequence.getInstance(keys));
    window.getService(IHandlerService.class).executeCommand(bound.getParameterizedCommand(), null);
  }

  private static Stream<MenuItem> entries(Menu menu, String name) {
    menu.notifyListeners(SWT.Show, new Event());
    return Stream.of(menu.getItems())
        .filter(item -> item.getText().replace("&", "").startsWith(name));
  }

  private static Stream<Control> below(Control control) {
    Stream<Control> children =
        control instanceof Composite parent ? Stream.of(parent.getChildren()) : Stream.empty();
    return Stream.concat(
        Stream.of(control), children.filter(Control::getVisible).flatMap(HostWindow::below));
  }
}
