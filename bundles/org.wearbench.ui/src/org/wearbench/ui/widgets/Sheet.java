package org.wearbench.ui.widgets;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * A page that wraps to its width and scrolls down. Costly parts are made when they come into sight.
 */
public final class Sheet {
  private static final int SCROLL_STEP = 20;

  private final ScrolledComposite frame;
  private final Composite body;
  private final Map<Composite, Consumer<Composite>> unmade = new LinkedHashMap<>();
  private boolean making;

  /** An empty page with a grid of so many columns. */
  public Sheet(Composite parent, int columns) {
    frame = new ScrolledComposite(parent, SWT.V_SCROLL);
    frame.setBackground(Look.paper());
    frame.setShowFocusedControl(true);
    // A bar that shows only under the pointer would not tell that there is more below.
    frame.setScrollbarsMode(SWT.NONE);
    frame.setExpandHorizontal(true);
    frame.setExpandVertical(true);
    frame.getVerticalBar().setIncrement(SCROLL_STEP);
    body = new Composite(frame, SWT.NONE);
    body.setBackground(Look.paper());
    body.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(12, 8).spacing(6, 3).applyTo(body);
    frame.setContent(body);
    frame.addListener(SWT.Resize, event -> reflow());
    body.addListener(SWT.Move, event -> makeSoon());
  }

  /** The page, for its parent's layout. */
  public ScrolledComposite control() {
    return frame;
  }

  /** The width of the page. */
  public int width() {
    return frame.getClientArea().width;
  }

  /** The grid to fill. */
  public Composite body() {
    return body;
  }

  /** Replaces the content, and stays at the same place or goes back to the top. */
  public void fill(boolean keepPlace, Consumer<Composite> content) {
    int place = keepPlace ? frame.getOrigin().y : 0;
    unmade.clear();
    Arrays.stream(body.getChildren()).forEach(Control::dispose);
    content.accept(body);
    reflow();
    frame.setOrigin(0, place);
  }

  /** Keeps a line of about this height for a widget that is made when it comes into sight. */
  public void reserve(int height, Consumer<Composite> content) {
    Composite place = new Composite(body, SWT.NONE);
    GridData data = Widgets.line(body, 0);
    data.heightHint = height;
    place.setLayoutData(data);
    place.setLayout(new FillLayout());
    unmade.put(place, content);
  }

  /** Lays the page out again, after its content has changed. */
  public void reflow() {
    int width = frame.getClientArea().width;
    if (width > 0) {
      frame.setMinHeight(body.computeSize(width, SWT.DEFAULT, true).y);
      body.layout(false);
      makeSoon();
    }
  }

  /** Scrolls the page that holds a widget, as the mouse wheel would. */
  static void scrollAround(Control control, int lines) {
    for (Composite parent = control.getParent(); parent != null; parent = parent.getParent()) {
      if (parent instanceof ScrolledComposite page) {
        page.setOrigin(0, page.getOrigin().y - lines * SCROLL_STEP);
      }
    }
  }

  /** One part at a time, so that the user's events are served in between. */
  private void makeSoon() {
    if (making || unmade.isEmpty()) {
      return;
    }
    making = true;
    Widgets.later(
        frame,
        () -> {
          making = false;
          int top = frame.getOrigin().y;
          Rectangle sight = new Rectangle(0, top, body.getSize().x, frame.getClientArea().height);
          unmade.keySet().stream()
              .filter(place -> place.getBounds().intersects(sight))
              .findFirst()
              .ifPresent(this::make);
        });
  }

  private void make(Composite place) {
    Objects.requireNonNull(unmade.remove(place)).accept(place);
    ((GridData) place.getLayoutData()).heightHint = SWT.DEFAULT;
    reflow();
    place.layout(false);
  }
}
