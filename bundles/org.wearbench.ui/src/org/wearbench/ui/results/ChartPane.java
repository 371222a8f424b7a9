package org.wearbench.ui.results;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.report.chart.ChartImage;
import org.wearbench.ui.charts.ChartCanvas;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/** A chart with its switches and exports. */
final class ChartPane extends TitledPane {
  private static final int EXPORT_WIDTH = 760;
  private static final int EXPORT_HEIGHT = 440;

  private final ChartCanvas canvas;

  ChartPane(Composite parent, Chart chart, Supplier<Path> folder) {
    super(parent, chart.title(), folder);
    canvas = new ChartCanvas(this, chart, Styles.small());
    GridDataFactory.fillDefaults().grab(true, true).hint(Widgets.NARROW, 0).applyTo(canvas);
    Hyperlink back = command("Show all", "Undo the Zoom", canvas::showAll);
    Widgets.show(back, false);
    canvas.addListener(
        SWT.Modify,
        event -> {
          if (Widgets.show(back, canvas.zoomed())) {
            layout(true, true);
          }
        });
    logarithms(true, "x");
    logarithms(false, "y");
    int height = Math.max(EXPORT_HEIGHT, height(chart, EXPORT_WIDTH));
    command(
        "PNG",
        "Export as PNG…",
        () -> {
          Chart drawn = canvas.chart();
          export("png", () -> ChartImage.png(drawn, EXPORT_WIDTH, height));
        });
    command(
        "SVG",
        "Export as SVG…",
        () -> {
          Chart drawn = canvas.chart();
          export(
              "svg",
              () -> ChartImage.svg(drawn, EXPORT_WIDTH, height).getBytes(StandardCharsets.UTF_8));
        });
    offerMenu(canvas.plot());
  }

  static int height(Chart chart, int width) {
    return HEADER + ChartCanvas.height(chart, width);
  }

  void show(Chart chart) {
    canvas.replace(chart);
  }

  @Override
  int contentHeight(int width) {
    return ChartCanvas.height(canvas.chart(), width);
  }

  private void logarithms(boolean horizontal, String letter) {
    if (canvas.mayBeLogarithmic(horizontal)) {
      BooleanSupplier on = () -> canvas.axis(horizontal).scale() == Axis.Scale.LOGARITHMIC;
      Supplier<String> text = () -> (on.getAsBoolean() ? "Linear " : "Log ") + letter;
      Hyperlink link =
          command(
              text.get(),
              "Switch the "
                  + (horizontal ? "Horizontal" : "Vertical")
                  + " Axis: Linear or Logarithmic",
              () -> canvas.setLogarithmic(horizontal, !on.getAsBoolean()));
      canvas.addListener(
          SWT.Modify,
          event -> {
            if (!link.getText().equals(text.get())) {
              link.setText(text.get());
              layout(true, true);
            }
          });
    }
  }
}
