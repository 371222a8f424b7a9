package org.wearbench.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;

class ChartImageTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static Stream<List<Layer>> awkwardLayers() {
    double[] none = {};
    double[] one = {3};
    double[] wild = {-INFINITY, 0, 1e-300, 1e300, INFINITY};
    return Stream.of(
        List.of(),
        List.of(
            Layer.line("a", none, none),
            new Layer.Band("b", none, none, none),
            new Layer.Bars("c", none),
            new Layer.Surface("d", Axis.of("", ""), none, none, new double[0][])),
        List.of(
            Layer.line("a", one, one),
            new Layer.Band("b", one, one, one),
            new Layer.Surface("d", Axis.logarithmic("", ""), one, one, new double[][] {one})),
        List.of(
            new Layer.Series("a", Layer.Style.STEP, wild, wild),
            new Layer.Band("b", wild, wild, wild),
            new Layer.Bars("c", wild),
            new Layer.Surface(
                "d", Axis.of("", ""), wild, one, new double[][] {one, one, {INFINITY}, one, one})),
        List.of(
            Layer.line(
                "a",
                new double[] {1, Math.nextUp(1.0)},
                new double[] {1e-200, Math.nextUp(1e-200)})),
        List.of(new Layer.Box("a", "<b>", 0, 1, 0, 1)));
  }

  @ParameterizedTest
  @MethodSource("awkwardLayers")
  void anyChartIsDrawn(List<Layer> layers) {
    for (Axis axis :
        List.of(
            Axis.of("Age", "h"),
            Axis.logarithmic("Age", "h"),
            Axis.categories("", List.of("x", "y")),
            Axis.hidden())) {
      assertTrue(
          ChartImage.svg(new Chart("c", "A & B", axis, axis, layers), 400, 300)
              .contains("A &amp; B"));
    }
  }

  @Test
  void smallTicksKeepTheirDigits() {
    assertTrue(
        ChartImage.svg(
                Chart.of("c", "", Axis.of("", ""), Axis.of("", ""), Layer.level("", 0, 0.0007, 5)),
                400,
                300)
            .contains(">0.0004<"));
  }

  @Test
  void aPngShowsItsLine() throws IOException {
    BufferedImage image =
        ImageIO.read(
            new ByteArrayInputStream(
                ChartImage.png(
                    Chart.of("c", "", Axis.of("", ""), Axis.of("", ""), Layer.level("a", 0, 1, 5)),
                    200,
                    150)));
    assertEquals(400, image.getWidth());
    assertTrue(
        Arrays.stream(image.getRGB(0, 0, 400, 300, null, 0, 400))
                .filter(pixel -> (pixel & 0xFFFFFF) == Palette.distinct(0))
                .count()
            > 200);
  }
}
