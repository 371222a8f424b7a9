package org.wearbench.ui.results;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.report.chart.ChartImage;
import org.wearbench.ui.charts.ChartCanvas;
import org.wearbench.ui.preferences.StudyPreferences;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.Clipboards;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.StudyDialog;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/** A chart with its switches and exports. */
final class ChartPane extends TitledPane {
  private static final int EXPORT_WIDTH = 760;
  private static final int EXPORT_HEIGHT = 440;

  private final ChartCanvas canvas;
  private Optional<ChartPane> enlarged = Optional.empty();

  ChartPane(
      Composite parent, Chart chart, Supplier<Path> folder, ChartCanvas.PointListener points) {
    this(parent, chart, folder, points, true);
  }

  private ChartPane(
      Composite parent,
      Chart chart,
      Supplier<Path> folder,
      ChartCanvas.PointListener points,
      boolean small) {
    super(parent, chart.title(), folder);
    canvas = new ChartCanvas(this, chart, Styles.small(), StudyPreferences.numbers());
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
    Runnable enlarge = () -> enlarge(folder, points);
    if (small) {
      command("Enlarge", "Show in a Window of Its Own", enlarge);
    }
    command("Copy", "Copy as a Picture", () -> copy(height));
    canvas.onPoint(points);
    AccessibleNames.set(canvas.plot(), "Chart: " + chart.title());
    canvas
        .plot()
        .addListener(
            SWT.KeyDown,
            key -> {
              if (key.stateMask == SWT.MOD1 && key.keyCode == 'c') {
                copy(height);
              } else if (small && key.character == SWT.CR) {
                enlarge.run();
              }
            });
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
    enlarged.filter(pane -> !pane.isDisposed()).ifPresent(pane -> pane.show(chart));
  }

  /** The window follows this pane, and closes with it, so that it never shows an older result. */
  private void enlarge(Supplier<Path> folder, ChartCanvas.PointListener points) {
    enlarged.filter(pane -> !pane.isDisposed()).ifPresent(pane -> pane.getShell().close());
    Rectangle screen = getMonitor().getClientArea();
    StudyDialog window =
        new StudyDialog(
            getShell(), canvas.chart().title(), new Point(screen.width, screen.height), false) {
          @Override
          @NonNullByDefault({})
          protected void fill(Composite area) {
            ChartPane pane = new ChartPane(area, canvas.chart(), folder, points, false);
            GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(pane);
            Widgets.help(
                area,
                "Drag, or press + and -, to zoom; the arrows move, and Home shows all. Click a point of the data to exclude it.");
            enlarged = Optional.of(pane);
            pane.canvas.plot().forceFocus();
          }
        };
    window.open();
    addDisposeListener(event -> window.close());
  }

  private void copy(int height) {
    Shell shell = getShell();
    Chart drawn = canvas.chart();
    new BackgroundTask(
        "Copying",
        monitor ->
            new ImageData(new ByteArrayInputStream(ChartImage.png(drawn, EXPORT_WIDTH, height))),
        Clipboards::copy,
        fault -> Dialogs.failure(shell, "Not Copied", fault));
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
