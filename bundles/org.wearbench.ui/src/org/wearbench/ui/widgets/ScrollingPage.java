package org.wearbench.ui.widgets;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/**
 * A page that wraps to its width and scrolls down. Its parts are made a few at a time, so that the
 * user's events are served in between.
 */
public final class ScrollingPage {
  private static final int SCROLL_STEP = 20;

  /** Kept free for the scroll bar, so that nothing wraps anew when the bar appears. */
  private static final int GUTTER = 14;

  /** How far below what is in sight, in pixels, parts are appended. */
  private static final int AHEAD = 4000;

  /**
   * A costly widget is made this many pixels before it comes into sight, so that the Tab key finds
   * it.
   */
  private static final int NEAR = 500;

  /**
   * How long one turn goes on appending. Laying the parts out takes as long again, and the next
   * turn.
   */
  private static final long TURN = TimeUnit.MILLISECONDS.toNanos(25);

  private final ScrolledComposite frame;
  private final Composite body;
  private final Queue<Runnable> parts = new ArrayDeque<>();
  private final Map<Composite, Consumer<Composite>> reserved = new LinkedHashMap<>();
  private int contentHeight;
  private Point frameSize = new Point(0, 0);
  private boolean making;

  /** Whether parts have been appended that are not laid out yet. */
  private boolean unarranged;

  /** An empty page with a grid of so many columns. */
  public ScrollingPage(Composite parent, int columns) {
    frame = new ScrolledComposite(parent, SWT.V_SCROLL);
    frame.setBackground(Styles.paper());
    frame.setShowFocusedControl(true);
    // A bar that shows only under the pointer would not tell that there is more below.
    frame.setScrollbarsMode(SWT.NONE);
    frame.getVerticalBar().setIncrement(SCROLL_STEP);
    body = new Composite(frame, SWT.NONE);
    body.setBackground(Styles.paper());
    body.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .extendedMargins(12, 7, 8, 8)
        .spacing(6, 3)
        .applyTo(body);
    frame.setContent(body);
    frame.addListener(SWT.Resize, event -> resized());
    body.addListener(SWT.Move, event -> makeSoon());
    frame.addListener(SWT.KeyDown, this::scroll);
    // A widget that listens to keys keeps Tab for itself unless told otherwise.
    frame.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
  }

  /** The page, for its parent's layout. */
  public ScrolledComposite control() {
    return frame;
  }

  /** The width of the page. */
  public int width() {
    return frame.getSize().x - GUTTER;
  }

  /** The grid to fill. */
  public Composite body() {
    return body;
  }

  /** Replaces the content, and stays at the same place or goes back to the top. */
  public void fill(boolean keepPlace, Consumer<Composite> content) {
    parts.clear();
    reserved.clear();
    // The keyboard would otherwise pass through each widget in turn, as the one before is disposed.
    if (Stream.iterate(frame.getDisplay().getFocusControl(), Objects::nonNull, Control::getParent)
        .anyMatch(body::equals)) {
      frame.forceFocus();
    }
    Arrays.stream(body.getChildren()).forEach(Control::dispose);
    if (!keepPlace) {
      frame.setOrigin(0, 0);
    }
    content.accept(body);
    arrange(false);
  }

  /** Adds widgets to the end of the page, in a later turn. */
  public void append(Runnable part) {
    parts.add(part);
    makeSoon();
  }

  /** Appends at once what would be appended soon. */
  public void complete() {
    while (isAppending()) {
      appendSome();
      arrange(false);
    }
    if (unarranged) {
      arrange(false);
    }
  }

  /**
   * Keeps a line of about this height for a costly widget, which is made when it comes into sight.
   */
  public void reserve(int height, Consumer<Composite> content) {
    Composite place = new Composite(body, SWT.NONE);
    GridData data = Widgets.line(body, 0);
    data.heightHint = height;
    place.setLayoutData(data);
    place.setLayout(new FillLayout());
    reserved.put(place, content);
  }

  /** Lays the page out again, after its widgets have changed. */
  public void reflow() {
    arrange(true);
  }

  /** Scrolls the page that holds a widget, as the mouse wheel would. */
  static void scrollAround(Control control, int lines) {
    for (Composite parent = control.getParent(); parent != null; parent = parent.getParent()) {
      if (parent instanceof ScrolledComposite page) {
        page.setOrigin(0, page.getOrigin().y - lines * SCROLL_STEP);
      }
    }
  }

  private void scroll(Event key) {
    int page = frame.getClientArea().height - SCROLL_STEP;
    int step =
        switch (key.keyCode) {
          case SWT.ARROW_DOWN -> SCROLL_STEP;
          case SWT.ARROW_UP -> -SCROLL_STEP;
          case SWT.PAGE_DOWN -> page;
          case SWT.PAGE_UP -> -page;
          case SWT.END -> contentHeight;
          case SWT.HOME -> -contentHeight;
          default -> 0;
        };
    frame.setOrigin(0, frame.getOrigin().y + step);
  }

  /** A scroll bar that comes or goes counts as a resize too, but has its gutter. */
  private void resized() {
    if (!frame.getSize().equals(frameSize)) {
      frameSize = frame.getSize();
      arrange(false);
    }
  }

  private void arrange(boolean measureAgain) {
    unarranged = false;
    if (width() > 0) {
      contentHeight = body.computeSize(width(), SWT.DEFAULT, measureAgain).y;
      // A page that is still growing keeps the place in sight.
      Point size =
          new Point(
              width(),
              parts.isEmpty()
                  ? contentHeight
                  : Math.max(contentHeight, sight().y + sight().height));
      if (size.equals(body.getSize())) {
        body.layout(false);
      } else {
        body.setSize(size);
      }
      makeSoon();
    }
  }

  private Rectangle sight() {
    return new Rectangle(0, frame.getOrigin().y, width(), frame.getClientArea().height);
  }

  private boolean isAppending() {
    return !parts.isEmpty() && contentHeight < frame.getOrigin().y + AHEAD;
  }

  private void makeSoon() {
    if (making || parts.isEmpty() && reserved.isEmpty() && !unarranged) {
      return;
    }
    making = true;
    Widgets.later(
        frame,
        () -> {
          making = false;
          Rectangle sight = sight();
          sight.height += NEAR;
          Optional<Composite> due =
              reserved.keySet().stream()
                  .filter(place -> place.getBounds().intersects(sight))
                  .findFirst();
          if (unarranged) {
            arrange(false);
          } else if (due.isPresent()) {
            make(due.get());
          } else if (isAppending()) {
            appendSome();
          }
        });
  }

  private void appendSome() {
    long start = System.nanoTime();
    int placed = body.getChildren().length;
    do {
      parts.remove().run();
    } while (!parts.isEmpty() && System.nanoTime() - start < TURN);
    // Until they are laid out, GTK would paint them in the corner, and leave their traces there.
    Arrays.stream(body.getChildren()).skip(placed).forEach(part -> part.setLocation(0, -AHEAD));
    unarranged = true;
    makeSoon();
  }

  private void make(Composite place) {
    Objects.requireNonNull(reserved.remove(place)).accept(place);
    place.setLayoutData(Widgets.line(body, 0));
    arrange(false);
    place.layout(false);
  }
}
