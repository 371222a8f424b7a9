package org.wearbench.ui.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.wearbench.engine.diagram.Drawing;
import org.wearbench.engine.diagram.Glyph;
import org.wearbench.engine.diagram.UnitImportance;
import org.wearbench.report.chart.Palette;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.Styles;

/** Paints a drawing with its results, and keeps its zoom, its scrolling and its selection. */
public final class DiagramCanvas extends Canvas {
  private static final int MARGIN = 40;
  private static final double LEAST_ZOOM = 0.1;
  private static final double MOST_ZOOM = 3;
  private static final double DEEPEST_SHADE = 0.75;
  private static final int PAPER = 0xFFFFFF;
  private static final int INK = 0x222222;
  private static final int HEADING = 0xE8EAED;

  private final List<String> selected = new ArrayList<>();
  private Drawing drawing = new Drawing();
  private UnitImportance importance = new UnitImportance(Map.of());
  private List<String> lit = List.of();
  private Optional<DropSpot> hint = Optional.empty();
  private double zoom = 1;

  DiagramCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
    AccessibleNames.set(this, "Diagram of the system");
    setBackground(colour(PAPER));
    setFont(Styles.small());
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> rescroll());
    getHorizontalBar().addListener(SWT.Selection, event -> redraw());
    getVerticalBar().addListener(SWT.Selection, event -> redraw());
    addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    addListener(
        SWT.MouseWheel,
        event -> {
          if ((event.stateMask & SWT.MOD1) != 0) {
            zoomBy(event.count > 0 ? 1.1 : 1 / 1.1);
            event.doit = false;
          }
        });
  }

  /** What is drawn. */
  public Drawing drawing() {
    return drawing;
  }

  /** Where a point of the drawing is on the canvas. */
  public Point place(double x, double y) {
    return new Point((int) Math.round(left() + zoom * x), (int) Math.round(top() + zoom * y));
  }

  /** Whether a glyph is lit, as one of the chosen cut set. */
  public boolean isLit(Glyph glyph) {
    return lit.stream().anyMatch(glyph::shows);
  }

  /** The selected glyphs, in the order in which they were selected. */
  public List<Glyph> selection() {
    return selected.stream()
        .flatMap(
            key ->
                drawing.glyphs().stream()
                    .filter(glyph -> glyph.origin().key().equals(key))
                    .limit(1))
        .toList();
  }

  void show(Drawing next, UnitImportance shades, List<String> cutSet) {
    drawing = next;
    importance = shades;
    lit = cutSet;
    rescroll();
  }

  void select(Optional<Glyph> glyph, boolean adding) {
    if (!adding) {
      selected.clear();
    }
    glyph
        .map(found -> found.origin().key())
        .filter(key -> !selected.remove(key))
        .ifPresent(selected::add);
    redraw();
    notifyListeners(SWT.Selection, new Event());
  }

  /** Selects the nearest glyph in a direction. */
  void step(int right, int down, boolean adding) {
    List<Glyph> now = selection();
    Optional<Glyph> next = drawing.glyphs().stream().findFirst();
    if (!now.isEmpty()) {
      Glyph from = now.get(now.size() - 1);
      ToDoubleFunction<Glyph> across = to -> to.x() - from.x() + (to.width() - from.width()) / 2.0;
      ToDoubleFunction<Glyph> along = to -> to.y() - from.y() + (to.height() - from.height()) / 2.0;
      next =
          drawing.glyphs().stream()
              .filter(to -> right * across.applyAsDouble(to) + down * along.applyAsDouble(to) > 0)
              .min(
                  Comparator.comparingDouble(
                      to ->
                          (1 + 2 * down * down) * Math.abs(across.applyAsDouble(to))
                              + (1 + 2 * right * right) * Math.abs(along.applyAsDouble(to))));
    }
    next.ifPresent(glyph -> reveal(glyph, adding));
  }

  /** Selects a glyph, and scrolls to it if it is out of sight. */
  void reveal(Glyph glyph, boolean adding) {
    select(Optional.of(glyph), adding);
    Rectangle area = getClientArea();
    if (!area.contains(place(glyph.x(), glyph.y()))
        || !area.contains(place(glyph.x() + glyph.width(), glyph.y() + glyph.height()))) {
      getHorizontalBar()
          .setSelection((int) (MARGIN + zoom * (glyph.x() + glyph.width() / 2) - area.width / 2));
      getVerticalBar().setSelection((int) (MARGIN + zoom * glyph.y() - area.height / 2));
    }
  }

  Optional<Glyph> glyphAt(Point point) {
    return drawing.glyphs().stream()
        .filter(glyph -> glyph.holds((point.x - left()) / zoom, (point.y - top()) / zoom, 0))
        .findFirst();
  }

  /** The spot for a drop at a point, if that is on the canvas. */
  Optional<DropSpot> spotAt(Point point) {
    return Optional.of(point)
        .filter(getClientArea()::contains)
        .map(inside -> DropSpot.at(drawing, (point.x - left()) / zoom, (point.y - top()) / zoom));
  }

  void hint(Optional<DropSpot> spot) {
    hint = spot;
    redraw();
  }

  void zoomBy(double factor) {
    zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
    rescroll();
  }

  /** Zooms so that all is in sight, but not past its own size, nor below a least zoom. */
  void fit(double least) {
    Rectangle area = getClientArea();
    double whole =
        Math.min(
            (area.width - 2.0 * MARGIN) / Math.max(1, drawing.width()),
            (area.height - 2.0 * MARGIN) / Math.max(1, drawing.height()));
    zoomBy(Math.max(least, Math.min(1, whole)) / zoom);
  }

  private double left() {
    return Math.max(MARGIN, (getClientArea().width - zoom * drawing.width()) / 2)
        - getHorizontalBar().getSelection();
  }

  private double top() {
    return Math.max(MARGIN, (getClientArea().height - zoom * drawing.height()) / 3)
        - getVerticalBar().getSelection();
  }

  private void rescroll() {
    scroll(getHorizontalBar(), drawing.width(), getClientArea().width);
    scroll(getVerticalBar(), drawing.height(), getClientArea().height);
    redraw();
  }

  private void scroll(ScrollBar bar, int size, int room) {
    int page = Math.max(1, room);
    int whole = Math.max(page, (int) (zoom * size) + 2 * MARGIN);
    bar.setValues(Math.min(bar.getSelection(), whole - page), 0, whole, page, MARGIN, page);
  }

  private void paint(GC gc) {
    Transform transform = new Transform(getDisplay());
    transform.translate(Math.round(left()), Math.round(top()));
    transform.scale((float) zoom, (float) zoom);
    gc.setAntialias(SWT.ON);
    gc.setTransform(transform);
    for (Drawing.Wire wire : drawing.wires()) {
      gc.setForeground(colour(Palette.blend(PAPER, INK, wire.faint() ? 0.25 : 1)));
      gc.drawPolyline(wire.points());
    }
    for (Glyph glyph : drawing.glyphs()) {
      Point corner = place(glyph.x(), glyph.y());
      if (getClientArea()
          .intersects(
              corner.x,
              corner.y,
              (int) (zoom * glyph.width()) + 1,
              (int) (zoom * glyph.height()) + 1)) {
        paint(gc, glyph);
      }
    }
    hint.ifPresent(spot -> paint(gc, spot));
    gc.setTransform(null);
    transform.dispose();
  }

  private void paint(GC gc, Glyph glyph) {
    double share = Math.max(0, Math.min(1, importance.of(glyph).orElse(0)));
    boolean heading = glyph.origin().unit().isEmpty() || glyph.role() == Glyph.Role.GROUP;
    int fill =
        Palette.blend(
            heading ? HEADING : PAPER, Palette.distinct(1), DEEPEST_SHADE * Math.sqrt(share));
    boolean chosen = selected.contains(glyph.origin().key());
    int round = glyph.role() == Glyph.Role.NODE ? glyph.height() : 0;
    if (isLit(glyph)) {
      gc.setBackground(colour(Palette.ramp(1)));
      gc.fillRoundRectangle(
          glyph.x() - 6, glyph.y() - 6, glyph.width() + 12, glyph.height() + 12, 8, 8);
    }
    gc.setBackground(colour(fill));
    gc.fillRoundRectangle(glyph.x(), glyph.y(), glyph.width(), glyph.height(), round, round);
    gc.setForeground(chosen ? Styles.ACCENT : heading ? Styles.MUTED : colour(INK));
    gc.setLineWidth(chosen ? 3 : 1);
    gc.drawRoundRectangle(glyph.x(), glyph.y(), glyph.width(), glyph.height(), round, round);
    gc.setLineWidth(1);
    gc.setForeground(colour(INK));
    int line = gc.getFontMetrics().getHeight();
    int y = glyph.y() + (glyph.height() - (glyph.detail().isEmpty() ? 1 : 2) * line) / 2;
    write(gc, glyph, (glyph.role() == Glyph.Role.FOLDED ? "▸ " : "") + glyph.text(), y);
    write(gc, glyph, glyph.detail(), y + line);
  }

  private static void write(GC gc, Glyph glyph, String whole, int y) {
    String text = whole;
    for (int kept = Math.min(whole.length(), glyph.width() / 3);
        kept > 0 && gc.stringExtent(text).x > glyph.width() - 4;
        kept--) {
      text = whole.substring(0, kept - 1) + "…";
    }
    gc.drawString(text, glyph.x() + (glyph.width() - gc.stringExtent(text).x) / 2, y, true);
  }

  /** A bar shows on which side a piece would go. */
  private void paint(GC gc, DropSpot spot) {
    Rectangle box =
        spot.glyph()
            .map(glyph -> new Rectangle(glyph.x(), glyph.y(), glyph.width(), glyph.height()))
            .orElse(new Rectangle(0, 0, drawing.width(), drawing.height()));
    gc.setBackground(Styles.ACCENT);
    if (spot.side().inSeries()) {
      gc.fillRectangle(
          spot.side().before() ? box.x - 8 : box.x + box.width + 4, box.y, 4, box.height);
    } else {
      gc.fillRectangle(
          box.x, spot.side().before() ? box.y - 8 : box.y + box.height + 4, box.width, 4);
    }
  }

  private static Color colour(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
