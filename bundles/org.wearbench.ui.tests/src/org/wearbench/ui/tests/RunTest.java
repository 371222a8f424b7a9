package org.wearbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Result;
import org.wearbench.ui.charts.ChartCanvas;

/** Running a study, and what the views then show. */
class RunTest extends WorkbenchCase {
  /** A simulation to a precision that it will not reach while anyone waits. */
  static final String ENDLESS =
      """
        <policy id="endless" kind="periodic-inspection" subject="liner" costs="site">
          <simulator kind="monte-carlo">
            <parameter name="precision" value="0.000001"/>
          </simulator>
        </policy>
      """;

  @Test
  void anEditedValueReachesTheThreeViews() throws Exception {
    open(ELEMENTS);
    Screen.awaitText(tab("Reliability"), "Press Run");
    select("life");
    Screen.type(form(), "Failure rate", "0.04");
    run();
    Screen.awaitText(tab("Fitted Parameters"), "0.04 per month");
    Control lives = tab("Reliability");
    Screen.awaitText(lives, "Mean life | 25 month");
    Screen.await("a chart", () -> Screen.all(lives, ChartCanvas.class).findAny().isPresent());
    Screen.awaitText(tab("Cost Comparison"), "20 EUR/month");
  }

  @Test
  void theViewsFollowTheSelectionAndOverlaySeveralElements() throws Exception {
    open(ELEMENTS);
    run();
    select("liner");
    Screen.awaitText(window, "liner (component)");
    Screen.awaitText(tab("Fitted Parameters"), "wear (gamma process)");
    select("seal");
    Screen.awaitText(tab("Fitted Parameters"), "life (exponential process)");
    select("Components");
    Control lives = tab("Reliability");
    Screen.await("an overlay", () -> Screen.all(lives, ChartCanvas.class).findAny().isPresent());
    assertEquals(
        List.of("liner", "seal"),
        Screen.first(lives, ChartCanvas.class).chart().layers().stream()
            .map(Layer::name)
            .distinct()
            .toList());
  }

  @Test
  void anEditComputesAgainOnlyWhatDependsOnIt() throws Exception {
    open(ELEMENTS);
    run();
    Result fit = study.outcome().shown().element("wear").orElseThrow().result();
    select("site");
    Screen.type(form(), "Corrective replacement", "700");
    awaitRest();
    Screen.awaitText(tab("Cost Comparison"), "14 EUR/month");
    assertSame(fit, study.outcome().shown().element("wear").orElseThrow().result());
  }

  @Test
  void aNewerChartKeepsItsPlaceAndItsLogarithmicAxis() throws Exception {
    open(ELEMENTS);
    run();
    select("life");
    Control lives = tab("Reliability");
    ChartCanvas canvas = Screen.first(lives, ChartCanvas.class);
    Screen.press(lives, "Log y");
    double end = canvas.range(true).get(1);
    Screen.type(form(), "Failure rate", "0.04");
    Screen.awaitText(lives, "Mean life | 25 month");
    assertEquals(Axis.Scale.LOGARITHMIC, canvas.axis(false).scale());
    assertEquals(end / 2, canvas.range(true).get(1), 0.05 * end);
  }

  @Test
  void aSystemIsDrawnAsABlockDiagram() throws Exception {
    open(
        ELEMENTS
            + "  <system id=\"pair\" kind=\"parallel\"><part subject=\"seal\""
            + " count=\"2\"/></system>\n");
    run();
    select("pair");
    Control lives = tab("Reliability");
    Screen.awaitText(lives, "Mean life | 75 month");
    ChartCanvas diagram =
        Screen.all(lives, ChartCanvas.class)
            .filter(canvas -> canvas.chart().name().equals("diagram"))
            .findFirst()
            .orElseThrow();
    int middle = diagram.plot().getSize().x / 2;
    IntPredicate onSeal = top -> diagram.readOut(middle, top).contains("seal");
    assertEquals(
        2,
        IntStream.range(1, diagram.plot().getSize().y)
            .filter(top -> onSeal.test(top) && !onSeal.test(top - 1))
            .count(),
        "blocks, one above the other");
  }

  @Test
  void oldResultsStayInSightMarkedOutOfDate() throws Exception {
    open(ELEMENTS);
    run();
    menu("Study", "Run Again After Each Edit");
    select("site");
    Screen.type(form(), "Corrective replacement", "700");
    awaitRest();
    Control costs = tab("Cost Comparison");
    Screen.awaitText(costs, "Out of date");
    Screen.awaitText(costs, "10 EUR/month");
    Screen.awaitText(tab("Reliability"), "Up to date");
    menu("Edit", "Undo");
    Screen.awaitText(tab("Cost Comparison"), "Up to date");
  }

  @Test
  void aMistakeKeepsTheLastGoodResultsMarked() throws Exception {
    open(ELEMENTS);
    run();
    select("site");
    Screen.type(form(), "Corrective replacement", "-");
    awaitRest();
    Screen.awaitText(tab("Cost Comparison"), "Out of date");
    Screen.awaitText(tab("Cost Comparison"), "10 EUR/month");
  }

  @Test
  void aChangedDataFileIsNoticed() throws Exception {
    open(ELEMENTS);
    run();
    menu("Study", "Run Again After Each Edit");
    select("wear");
    Files.writeString(folder.resolve("readings.csv"), READINGS + "c,6,6.25\n");
    Screen.awaitText(tab("Fitted Parameters"), "Out of date");
    Screen.awaitText(tab("Data"), "c | 6 | 6.25");
  }

  @Test
  void aCancelledRunStopsAndKeepsWhatWasFinished() throws Exception {
    open(ELEMENTS + ENDLESS);
    menu("Study", "Run");
    Screen.awaitText(form(), "Computing endless");
    Screen.press(form(), "Cancel");
    awaitJobs();
    Screen.awaitText(form(), "Cancelled.");
    assertTrue(study.outcome().shown().element("endless").isEmpty());
    select("seal");
    Screen.awaitText(tab("Reliability"), "Mean life | 50 month");
    select("endless");
    Screen.pick(outline().getMenu(), "Delete");
    run();
    Screen.awaitText(form(), "All results are up to date");
  }

  @Test
  void aProblemShowsAtItsFieldAndADoubleClickLeadsThere() throws Exception {
    open(ELEMENTS.replace("preventive=\"100\"", "preventive=\"-100\""));
    Control problems = tab("Problems");
    Screen.awaitText(problems, "site.preventive | preventive = \"-100\" is out of range");
    Table table = Screen.first(problems, Table.class);
    Event doubleClick = new Event();
    doubleClick.item = table.getItem(0);
    table.notifyListeners(SWT.DefaultSelection, doubleClick);
    Screen.awaitText(form(), "is out of range");
    assertEquals(
        "-100", Screen.field(form(), "Preventive replacement", Text.class).getSelectionText());
    Screen.type(form(), "Preventive replacement", "100");
    Screen.awaitText(problems, "No problems.");
    assertFalse(Screen.text(form()).contains("is out of range"));
  }
}
