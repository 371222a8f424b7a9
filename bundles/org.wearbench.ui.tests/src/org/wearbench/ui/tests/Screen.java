package org.wearbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.wearbench.ui.widgets.AccessibleNames;

/** Finds and works widgets as a user would. It never waits for a time, only for a state. */
final class Screen {
  private static final long PATIENCE =
      TimeUnit.SECONDS.toNanos(Integer.getInteger("wearbench.patience", 60));

  /** What runs each turn of the event loop; a measurement puts a stopwatch here. */
  static Consumer<Runnable> turn = Runnable::run;

  private Screen() {}

  /** Serves events until something holds. */
  static void await(String what, BooleanSupplier holds) {
    long start = System.nanoTime();
    while (!holds.getAsBoolean()) {
      assertTrue(
          System.nanoTime() - start < PATIENCE,
          () -> "Never happened: " + what + "\n" + text(Display.getCurrent().getShells()));
      if (!serve()) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
      }
    }
  }

  /** Serves the events that wait. */
  static void settle() {
    await("an empty queue", () -> !serve());
  }

  private static boolean serve() {
    AtomicBoolean served = new AtomicBoolean();
    turn.accept(() -> served.set(Display.getCurrent().readAndDispatch()));
    return served.get();
  }

  /** The visible widgets of a class within another. */
  static <T> Stream<T> all(Control root, Class<T> type) {
    Stream<T> below =
        root instanceof Composite parent
            ? Arrays.stream(parent.getChildren())
                .filter(Control::getVisible)
                .flatMap(child -> all(child, type))
            : Stream.empty();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
  }

  static <T> T first(Control root, Class<T> type) {
    return all(root, type)
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + type + " in " + text(root)));
  }

  /** All that can be read in some widgets. */
  static String text(Control... roots) {
    return Arrays.stream(roots)
        .flatMap(root -> all(root, Control.class))
        .map(
            control -> {
              if (control instanceof Table table) {
                return Arrays.stream(table.getItems())
                    .limit(20)
                    .map(
                        row ->
                            IntStream.range(0, table.getColumnCount())
                                .mapToObj(column -> row.getText(column).replace("\n", ""))
                                .collect(Collectors.joining(" | ")))
                    .collect(Collectors.joining("\n"));
              }
              return control instanceof StyledText page
                  ? page.getText()
                  : control instanceof Combo combo ? combo.getText() : caption(control);
            })
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  static void awaitText(Control root, String expected) {
    await("\"" + expected + "\"", () -> text(root).contains(expected));
    settle();
  }

  /** The first widget of a class that stands after a label. */
  static <T> T field(Control root, String label, Class<T> type) {
    return after(root, label)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow(() -> new AssertionError("No field " + label + " in " + text(root)));
  }

  static void type(Control root, String label, String text) {
    field(root, label, Text.class).setText(text);
    settle();
  }

  static void choose(Control root, String label, String item) {
    Combo combo = field(root, label, Combo.class);
    assertTrue(combo.indexOf(item) >= 0, item + " is not among " + List.of(combo.getItems()));
    combo.select(combo.indexOf(item));
    send(combo, SWT.Selection);
  }

  /** Presses the button or the link with this text. */
  static void press(Control root, String text) {
    press(all(root, Control.class), text);
  }

  /** Presses the first one that stands after a label. */
  static void press(Control root, String label, String text) {
    press(after(root, label), text);
  }

  private static void press(Stream<Control> controls, String text) {
    Control found =
        controls
            .filter(
                control ->
                    !(control instanceof Label) && caption(control).replace("&", "").equals(text))
            .findFirst()
            .orElseThrow(() -> new AssertionError("No button " + text));
    assertTrue(found.isEnabled(), text + " is disabled");
    if (found instanceof Button button && (button.getStyle() & SWT.RADIO) != 0) {
      Arrays.stream(button.getParent().getChildren())
          .filter(other -> other instanceof Button && (other.getStyle() & SWT.RADIO) != 0)
          .forEach(other -> ((Button) other).setSelection(other == button));
    }
    if (found instanceof Hyperlink) {
      Event enter = new Event();
      enter.character = SWT.CR;
      send(found, SWT.KeyDown, enter);
    } else {
      send(found, SWT.Selection);
    }
  }

  /** Picks an entry of a menu, through its submenus. */
  static void pick(Menu menu, String... path) {
    menu.notifyListeners(SWT.Show, new Event());
    MenuItem item =
        Arrays.stream(menu.getItems())
            .filter(each -> name(each).equals(path[0]))
            .findFirst()
            .orElseThrow(() -> new AssertionError(path[0] + " is not among " + entries(menu)));
    assertTrue(item.isEnabled(), path[0] + " is disabled");
    if (path.length > 1) {
      pick(item.getMenu(), Arrays.copyOfRange(path, 1, path.length));
    } else {
      send(item, SWT.Selection);
    }
  }

  static List<String> entries(Menu menu) {
    menu.notifyListeners(SWT.Show, new Event());
    return Arrays.stream(menu.getItems())
        .map(Screen::name)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** The dialog with this title, once it is open. */
  static Shell dialog(String title) {
    Supplier<Optional<Shell>> open =
        () ->
            Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals(title) && shell.isVisible())
                .findFirst();
    await("the dialog " + title, () -> open.get().isPresent());
    return open.get().orElseThrow();
  }

  static void send(Widget widget, int type) {
    send(widget, type, new Event());
  }

  static void send(Widget widget, int type, Event event) {
    turn.accept(() -> widget.notifyListeners(type, event));
    settle();
  }

  private static Stream<Control> after(Control root, String label) {
    return all(root, Control.class)
        .dropWhile(control -> !(control instanceof Label && caption(control).equals(label)));
  }

  private static String name(MenuItem item) {
    return item.getText().replace("&", "").split("\t")[0];
  }

  private static String caption(Control control) {
    if (control instanceof Label label) {
      return label.getText();
    }
    return control instanceof Button button
        ? button.getText()
        : control instanceof Hyperlink link ? link.getText() : "";
  }

  /**
   * Presses keys in what has the keyboard within a control: its open cell, or else its table. A tab
   * or a line end leaves the cell.
   */
  static void keys(Table grid, String typed) {
    for (char letter : typed.toCharArray()) {
      Optional<Text> cell = all(grid, Text.class).findFirst();
      Event key = new Event();
      key.character = letter;
      key.keyCode = letter;
      if (cell.isEmpty()) {
        send(grid, SWT.KeyDown, key);
      } else if (letter == '\t' || letter == '\n') {
        key.detail = letter == '\t' ? SWT.TRAVERSE_TAB_NEXT : SWT.TRAVERSE_RETURN;
        send(cell.get(), SWT.Traverse, key);
      } else {
        cell.get().append(String.valueOf(letter));
      }
    }
  }

  /** The widget of a class that has an accessible name, once it is there. */
  static <T extends Control> T named(Control root, Class<T> type, String name) {
    Supplier<Optional<T>> found =
        () ->
            all(root, type)
                .filter(control -> AccessibleNames.of(control).equals(Optional.of(name)))
                .findFirst();
    await("the control " + name, () -> found.get().isPresent());
    return found.get().orElseThrow();
  }

  /** Presses a button as soon as it is enabled. */
  static void pressWhenEnabled(Control root, String text) {
    await(
        "an enabled " + text,
        () ->
            all(root, Button.class)
                .anyMatch(
                    button -> button.isEnabled() && caption(button).replace("&", "").equals(text)));
    press(root, text);
  }

  /** Works a dialog that the next step will open and wait for. Its title begins with this text. */
  static void answer(String title, Consumer<Shell> work) {
    Display display = Display.getCurrent();
    display.timerExec(
        50,
        () ->
            Arrays.stream(display.getShells())
                .filter(shell -> shell.getText().startsWith(title) && shell.isVisible())
                .findFirst()
                .ifPresentOrElse(
                    shell -> {
                      try {
                        work.accept(shell);
                      } catch (AssertionError fault) {
                        shell.close();
                        throw fault;
                      }
                    },
                    () -> answer(title, work)));
  }

  /**
   * Requires that every input in sight has an accessible name. With {@code
   * -Dwearbench.pictures=FOLDER}, keeps a picture of the screen.
   */
  static void inspect(String step) {
    settle();
    Display display = Display.getCurrent();
    assertEquals(
        List.of(),
        Arrays.stream(display.getShells())
            .filter(Shell::isVisible)
            .flatMap(shell -> all(shell, Control.class))
            .filter(
                control ->
                    AccessibleNames.needsOne(control) && AccessibleNames.of(control).isEmpty())
            .map(control -> control + " in " + control.getParent())
            .toList(),
        step);
    String folder = System.getProperty("wearbench.pictures");
    if (folder != null) {
      // GTK paints at its own pace, and tells nobody when it is done.
      AtomicBoolean painted = new AtomicBoolean();
      display.timerExec(600, () -> painted.set(true));
      await("the paint", painted::get);
      try {
        // SWT's own copy of the screen stays that of its first use, so ImageMagick takes the
        // picture.
        new ProcessBuilder("import", "-window", "root", folder + "/" + step + ".png")
            .start()
            .onExit()
            .join();
      } catch (IOException fault) {
        throw new UncheckedIOException(fault);
      }
    }
  }
}
