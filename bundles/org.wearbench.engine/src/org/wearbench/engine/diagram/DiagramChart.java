package org.wearbench.engine.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Result;

/** A system's diagram as a chart of its result. What would not be readable on a page is folded. */
public final class DiagramChart {
  private static final int MOST_MEMBERS = 10;
  private static final int MOST_WIDTH = 1500;
  private static final int MOST_HEIGHT = 800;

  /** A narrower drawing gets room on both sides, so that its blocks are not stretched. */
  private static final int LEAST_WIDTH = 900;

  /** A flatter one gets room above and below, up to the proportions of a chart. */
  private static final double WIDTH_TO_HEIGHT = 1.9;

  private static final double IMPORTANT = 0.1;
  private static final String MARKED =
      "Behind " + Digits.percent(IMPORTANT) + " of failures or more";
  private static final String PLAIN = "Parts and events";

  private DiagramChart() {}

  /** The chart, with the important units of a result marked. */
  public static Chart of(SystemLayout layout, String id, Result result) {
    int depth = layout.depthWithin(id, MOST_MEMBERS, MOST_WIDTH, MOST_HEIGHT);
    Drawing drawing = layout.draw(id, new Folding(depth, Map.of(), MOST_MEMBERS));
    List<Layer> layers = new ArrayList<>();
    double margin = Math.max(0, LEAST_WIDTH - drawing.width()) / 2.0;
    double room =
        Math.max(0, (drawing.width() + 2 * margin) / WIDTH_TO_HEIGHT - drawing.height()) / 2;
    // A line of one point draws nothing, but keeps that point in view.
    layers.add(Layer.line("", new double[] {-margin}, new double[] {room}));
    layers.add(
        Layer.line(
            "", new double[] {drawing.width() + margin}, new double[] {-drawing.height() - room}));
    for (Drawing.Wire wire : drawing.wires()) {
      double[] x = new double[wire.points().length / 2];
      double[] y = new double[x.length];
      Arrays.setAll(x, i -> wire.points()[2 * i]);
      Arrays.setAll(y, i -> -wire.points()[2 * i + 1]);
      layers.add(new Layer.Series("", wire.faint() ? Layer.Style.FAINT : Layer.Style.LINE, x, y));
    }
    UnitImportance importance = UnitImportance.of(result);
    drawing.glyphs().stream()
        .map(glyph -> box(glyph, importance))
        .sorted(Comparator.comparing(box -> box.name().equals(MARKED)))
        .forEach(layers::add);
    boolean tree =
        drawing.glyphs().stream().limit(1).anyMatch(glyph -> glyph.role() == Glyph.Role.GATE);
    return new Chart(
        "diagram", tree ? "Fault tree" : "Block diagram", Axis.hidden(), Axis.hidden(), layers);
  }

  private static Layer.Box box(Glyph glyph, UnitImportance importance) {
    boolean unit = !glyph.origin().unit().isEmpty() && glyph.role() != Glyph.Role.GROUP;
    boolean rule = glyph.role() == Glyph.Role.GATE && glyph.detail().matches("\\d+ of \\d+");
    boolean tagged = glyph.role() == Glyph.Role.BLOCK && !glyph.detail().isEmpty();
    return new Layer.Box(
        importance.of(glyph).orElse(0) >= IMPORTANT ? MARKED : unit ? PLAIN : "",
        glyph.text() + (rule || tagged ? " (" + glyph.detail() + ")" : ""),
        glyph.x(),
        glyph.x() + glyph.width(),
        -glyph.y() - glyph.height(),
        -glyph.y());
  }
}
