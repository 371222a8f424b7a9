package org.wearbench.ui.charts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.wearbench.report.TextPage;
import org.wearbench.report.chart.Palette;

/** The names of a chart's layers and its colour scales, in as many lines as they need. */
final class ChartLegend extends Canvas {
  private static final int MOST_NAMES = 16;
  private static final int SWATCH = 18;
  private static final int RAMP = 110;
  private static final int GAP = 5;

  /** One entry: a symbol between two pieces of text. */
  private record Item(String before, int width, BiConsumer<GC, Rectangle> sign, String after) {}

  private final List<Item> items = new ArrayList<>();

  ChartLegend(Composite parent, ChartPainter drawing) {
    super(parent, SWT.NO_FOCUS);
    setBackground(ChartColours.PAPER);
    addPaintListener(event -> flow(event.gc, getSize().x, true));
    describe(drawing);
  }

  void describe(ChartPainter drawing) {
    items.clear();
    Map<String, List<BiConsumer<GC, Rectangle>>> signs = new LinkedHashMap<>();
    BiConsumer<String, BiConsumer<GC, Rectangle>> add =
        (name, sign) -> signs.computeIfAbsent(name, key -> new ArrayList<>()).add(sign);
    Set<List<?>> seen = new HashSet<>();
    for (LayerPainter mark : drawing.marks()) {
      if (mark instanceof SeriesPainter line
          && seen.add(List.of(line.series().name(), line.series().style()))) {
        add.accept(line.series().name(), line::swatch);
      } else if (mark instanceof BandPainter area) {
        add.accept(
            area.band().name(), filled(ChartColours.pale(area.colour(), BandPainter.PALENESS)));
      } else if (mark instanceof BoxPainter block && seen.add(List.of(block.box().name()))) {
        add.accept(block.box().name(), filled(BoxPainter.fill(block.colour(), block.bar())));
      } else if (mark instanceof SurfacePainter map) {
        scale(map.colours());
      }
    }
    signs.remove("");
    signs.entrySet().stream()
        .limit(MOST_NAMES)
        .forEach(
            entry ->
                items.add(
                    new Item(
                        "",
                        SWATCH,
                        (gc, place) -> entry.getValue().forEach(sign -> sign.accept(gc, place)),
                        entry.getKey())));
    if (signs.size() > MOST_NAMES) {
      items.add(new Item("", 0, (gc, place) -> {}, "and " + (signs.size() - MOST_NAMES) + " more"));
    }
    redraw();
  }

  @Override
  public Point computeSize(int width, int height, boolean changed) {
    GC gc = new GC(this);
    Point size =
        new Point(Math.max(width, 0), flow(gc, width < 0 ? Integer.MAX_VALUE : width, false));
    gc.dispose();
    return size;
  }

  private void scale(VisibleAxis colours) {
    List<String> categories = colours.axis().categories();
    for (int i = 0; i < categories.size(); i++) {
      items.add(
          new Item("", SWATCH, filled(ChartColours.of(Palette.distinct(i))), categories.get(i)));
    }
    if (categories.isEmpty()) {
      items.add(
          new Item(
              colours.axis().caption() + ":  " + colours.numbers().number(colours.valueAt(0)),
              RAMP,
              (gc, place) -> {
                for (int i = 0; i < place.width; i++) {
                  filled(ChartColours.of(Palette.ramp((double) i / place.width)))
                      .accept(gc, new Rectangle(place.x + i, place.y, 1, place.height));
                }
              },
              colours.numbers().number(colours.valueAt(1))
                  + (colours.extent().logarithmic() ? " (log)" : "")));
    }
  }

  private static BiConsumer<GC, Rectangle> filled(Color colour) {
    return (gc, place) -> {
      gc.setBackground(colour);
      gc.fillRectangle(place.x, place.y + 2, place.width, place.height - 4);
    };
  }

  /** Sets the items in lines, and returns their height. */
  private int flow(GC gc, int width, boolean painting) {
    gc.setAntialias(SWT.ON);
    int line = gc.getFontMetrics().getHeight();
    int left = GAP;
    int top = 2;
    for (Item item : items) {
      String before = TextPage.plain(item.before());
      String after = TextPage.plain(item.after());
      int lead = before.isEmpty() ? 0 : gc.stringExtent(before).x + GAP;
      int length = lead + item.width() + GAP + gc.stringExtent(after).x;
      if (left > GAP && left + length > width) {
        left = GAP;
        top += line + 2;
      }
      if (painting) {
        item.sign().accept(gc, new Rectangle(left + lead, top, item.width(), line));
        gc.setForeground(ChartColours.TEXT);
        gc.drawString(before, left, top, true);
        gc.drawString(after, left + lead + item.width() + GAP, top, true);
      }
      left += length + 3 * GAP;
    }
    return items.isEmpty() ? 0 : top + line + 2;
  }
}
