package org.wearbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.report.NumberStyle;
import org.wearbench.ui.charts.ChartCanvas;

/** Every type of layer is drawn where its values say, and can be read under the pointer. */
class ChartTest {
  private static final RGB WHITE = new RGB(255, 255, 255);
  private static final double[] ENDS = {0, 10};

  private final Shell shell = new Shell(Display.getCurrent(), SWT.NO_TRIM);
  private ChartCanvas canvas;

  @AfterEach
  void close() {
    shell.dispose();
  }

  private void show(Axis x, Axis y, Layer... layers) {
    shell.setLayout(new FillLayout());
    canvas =
        new ChartCanvas(
            shell, Chart.of("chart", "Chart", x, y, layers), shell.getFont(), NumberStyle.USUAL);
    shell.setSize(640, 420);
    shell.open();
    Screen.settle();
  }

  private void show(Layer... layers) {
    show(Axis.of("Age", "h"), Axis.of("Level", "mm"), layers);
  }

  /** The pixel of a value on linear axes. */
  private Point at(double across, double up) {
    List<Double> x = canvas.range(true);
    List<Double> y = canvas.range(false);
    Point size = canvas.plot().getSize();
    return new Point(
        (int) (size.x * (across - x.get(0)) / (x.get(1) - x.get(0))),
        (int) (size.y * (y.get(1) - up) / (y.get(1) - y.get(0))));
  }

  private List<String> read(Point pixel) {
    return canvas.readOut(pixel.x, pixel.y);
  }

  private RGB colour(Point pixel) {
    Image image =
        new Image(shell.getDisplay(), canvas.plot().getSize().x, canvas.plot().getSize().y);
    GC gc = new GC(image);
    Event paint = new Event();
    paint.gc = gc;
    canvas.plot().notifyListeners(SWT.Paint, paint);
    gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return data.palette.getRGB(data.getPixel(pixel.x, pixel.y));
  }

  private void mouse(int type, Point pixel) {
    Event event = new Event();
    event.button = 1;
    event.x = pixel.x;
    event.y = pixel.y;
    canvas.plot().notifyListeners(type, event);
  }

  @Test
  void theAxesStayWithinThePartThatIsPainted() {
    show(Layer.line("Wear", ENDS, ENDS));
    Control axes = canvas.plot().getParent();
    Image image = new Image(shell.getDisplay(), axes.getSize().x, axes.getSize().y);
    GC gc = new GC(image);
    gc.setClipping(0, 200, axes.getSize().x, 100);
    Event paint = new Event();
    paint.gc = gc;
    axes.notifyListeners(SWT.Paint, paint);
    gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    int line = canvas.plot().getLocation().x - 1;
    assertNotEquals(WHITE, data.palette.getRGB(data.getPixel(line, 250)));
    assertEquals(WHITE, data.palette.getRGB(data.getPixel(line, 100)));
  }

  @Test
  void seriesOfEveryStyleAndABand() {
    Layer.Style[] styles = Layer.Style.values();
    show(
        Stream.concat(
                Stream.of(
                    new Layer.Band("band", ENDS, new double[] {-3, -3}, new double[] {-1, -1})),
                Arrays.stream(styles)
                    .map(
                        style ->
                            new Layer.Series(
                                style.name(),
                                style,
                                new double[] {0, 0.05, 10},
                                new double[] {
                                  style.ordinal() + 0.3,
                                  style.ordinal() + 0.3,
                                  style.ordinal() + 0.3
                                })))
            .toArray(Layer[]::new));
    for (Layer.Style style : styles) {
      Point spot = at(0.05, style.ordinal() + 0.3);
      assertNotEquals(WHITE, colour(spot), style.name());
      assertEquals(style.name(), read(spot).get(0));
    }
    assertEquals(List.of("band", "Age: 0 h", "From -3 to -1 mm"), read(at(3.3, -1.7)));
    assertNotEquals(WHITE, colour(at(3.3, -1.7)));
    assertEquals(WHITE, colour(at(3.3, -0.4)));
  }

  @Test
  void aHeatMapWithItsOptimum() {
    show(
        new Layer.Surface(
            "",
            Axis.of("Cost", "EUR"),
            new double[] {1, 2},
            new double[] {5, 6},
            new double[][] {{7, 9}, {8, Double.POSITIVE_INFINITY}}),
        Layer.marker("Best", 1, 5));
    assertEquals(List.of("Best", "Age: 1 h", "Level: 5 mm"), read(at(1, 5)));
    assertEquals(List.of("Cost: 9 EUR", "Age: 1 h", "Level: 6 mm"), read(at(1.13, 6.13)));
    assertEquals(new RGB(0xFD, 0xE7, 0x25), colour(at(1.13, 6.13)));
    assertEquals(WHITE, colour(at(2.13, 6.13)));
  }

  @Test
  void barsAreStackedOnTheirSideWithTheFirstOnTop() {
    show(
        Axis.categories("Policy", List.of("wait", "inspect")),
        Axis.of("Cost", ""),
        new Layer.Bars("Visits", new double[] {2, 1}),
        new Layer.Bars("Failures", new double[] {6, 1}));
    assertEquals(List.of("Failures", "Policy: wait", "Cost: 6"), read(at(7.3, 1)));
    assertEquals(new RGB(0xD5, 0x5E, 0x00), colour(at(7.3, 1)));
    assertEquals(WHITE, colour(at(7.3, 0)));
  }

  @Test
  void theBlocksOfADiagram() {
    show(
        Axis.hidden(),
        Axis.hidden(),
        new Layer.Box("", "pump", 0, 1, 0, 1),
        new Layer.Box("", "valve", 2, 3, 0, 1));
    assertEquals(List.of("valve"), read(at(2.5, 0.5)));
    assertNotEquals(WHITE, colour(at(2.1, 0.1)));
    assertEquals(WHITE, colour(at(1.5, 0.5)));
  }

  @Test
  void aDragZoomsAndADoubleClickGoesBack() {
    show(Layer.line("line", ENDS, ENDS));
    mouse(SWT.MouseDown, at(2, 8));
    mouse(SWT.MouseUp, at(4, 3));
    assertEquals(2, canvas.range(true).get(0), 0.05);
    assertEquals(8, canvas.range(false).get(1), 0.05);
    mouse(SWT.MouseDoubleClick, new Point(1, 1));
    assertEquals(0, canvas.range(true).get(0));
  }

  @Test
  void aLogarithmicAxisIsLabelledWithRoundValues() {
    show(Layer.line("line", new double[] {0.4, 60}, new double[] {11, 29}));
    canvas.setLogarithmic(true, true);
    canvas.setLogarithmic(false, true);
    assertEquals(
        List.of("0.5", "1", "2", "5", "10", "20", "50"),
        canvas.logLabels(true).stream().filter(label -> !label.contains("3")).toList());
    assertEquals(
        List.of("12", "14", "16", "18", "20", "22", "24", "26", "28"), canvas.logLabels(false));
  }

  @Test
  void aLogarithmicAxisLeavesOutWhatIsNotPositiveWhateverItsSpan() {
    show(
        Layer.line(
            "line",
            new double[] {0, 4, 5, 6},
            new double[] {0, 1e-200, 1, Double.POSITIVE_INFINITY}));
    canvas.setLogarithmic(false, true);
    canvas.setLogarithmic(true, true);
    assertEquals(-206, Math.log10(canvas.range(false).get(0)), 1e-9);
    assertEquals(4, canvas.range(true).get(0), 0.05);
    assertEquals(Axis.Scale.LOGARITHMIC, canvas.chart().y().scale());
  }
}
