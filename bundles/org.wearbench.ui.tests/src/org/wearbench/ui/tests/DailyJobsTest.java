package org.wearbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wearbench.core.result.Layer;
import org.wearbench.ui.charts.ChartCanvas;
import org.wearbench.ui.files.RecoveryCopy;
import org.wearbench.ui.session.StudyProblem;
import org.wearbench.ui.widgets.Clipboards;

/** Five jobs of every day, done by the widgets alone on a small screen. */
class DailyJobsTest extends WorkbenchCase {
  @BeforeEach
  void useASmallScreen() {
    window.setBounds(0, 0, 1366, 768);
  }

  @Test
  void typeEightLivesAndReadB10OffProbabilityPaper() {
    Shell wizard = startWithoutAFile("Ages at failure, to type in");
    Screen.type(wizard, "Time unit", "h");
    Screen.inspect("1a-start");
    finish(wizard);
    Table grid = grid();
    awaitJobs();
    Screen.awaitText(window, "Not everything could be computed");
    assertEquals(
        List.of("data"),
        StudyProblem.causes(study.outcome().issues()).stream().map(StudyProblem::element).toList());
    Screen.inspect("1b-empty-grid");
    Screen.keys(grid, "410\n620\n750\n890\n1020\n1180\n1400\n1790\n");
    awaitJobs();
    // The maximum of the likelihood by scipy.stats.weibull_min.fit.
    assertEquals(2.6257, value("model", "shape"), 1e-3);
    Screen.inspect("1c-typed");
    tab("Study");
    select("model");
    ChartCanvas small = chart(tab("Fitted Parameters"), "Weibull probability plot");
    Screen.inspect("1d-paper");
    Screen.press(small.getParent(), "Enlarge");
    ChartCanvas paper = Screen.first(Screen.dialog("Weibull probability plot"), ChartCanvas.class);
    double b10 = 482.70;
    Point pixel = paper.pixelOf(b10, 10);
    mouse(paper, SWT.MouseMove, pixel);
    List<String> read = paper.readOut(pixel.x, pixel.y);
    // The read-out snaps to the nearest of the line's 41 points.
    assertEquals(b10, number(read, "Age"), 0.04 * b10, read::toString);
    assertEquals(10, number(read, "Failed"), 1, read::toString);
    Screen.inspect("1e-b10");
    paper.getShell().close();
    menu("Study", "Ask a Life…");
    Shell ask = Screen.dialog("Ask a Life");
    Screen.choose(ask, "Question", "The age at a reliability");
    Screen.type(ask, "Reliability", "0.9");
    Screen.awaitText(ask, "Age at a reliability of 0.9 | " + (int) b10);
    Screen.inspect("1f-asked");
    ask.close();
    tab("Data");
    menu("Edit", "Undo");
    Screen.await("the undo", () -> grid.getItemCount() == 8);
  }

  @Test
  void excludeAnOutlierAndSeeTheDecisionMove() throws Exception {
    String lives = "unit,time\na,12\nb,610\nc,750\nd,890\ne,1020\nf,1180\ng,1300\nh,1490\n";
    Path data = Files.writeString(folder.resolve("lives.csv"), lives);
    open(
        """
          <dataset id="lives" kind="lifetimes" source="lives.csv"/>
          <process id="law" kind="weibull" dataset="lives"/>
          <component id="bearing" process="law"/>
          <costs id="site" preventive="100" corrective="500"/>
          <policy id="renew" kind="age-replacement" subject="bearing" costs="site"/>
        """);
    run();
    double before = value("renew", "costRate");
    tab("Cost Comparison");
    Screen.inspect("2a-before");
    select("law");
    ChartCanvas paper = chart(tab("Fitted Parameters"), "Weibull probability plot");
    Layer.Series dots =
        paper.chart().layers().stream()
            .filter(Layer.Series.class::isInstance)
            .map(Layer.Series.class::cast)
            .filter(series -> series.style() == Layer.Style.POINTS)
            .findFirst()
            .orElseThrow();
    Stream.of(SWT.MouseDown, SWT.MouseUp)
        .forEach(type -> mouse(paper, type, paper.pixelOf(dots.x()[0], dots.y()[0])));
    Shell dialog = Screen.dialog("Exclude");
    Screen.awaitText(dialog, "Unit a, Age 12");
    Screen.type(dialog, "Reason", "Fitted the wrong way round");
    Screen.inspect("2b-reason");
    Screen.press(dialog, "Exclude");
    awaitRest();
    assertTrue(
        source()
            .contains("<exclude unit=\"a\" time=\"12\" reason=\"Fitted the wrong way round\"/>"),
        this::source);
    assertEquals(4.0509, value("law", "shape"), 1e-3);
    assertTrue(value("renew", "costRate") < 0.6 * before);
    assertEquals(lives, Files.readString(data));
    tab("Cost Comparison");
    Screen.awaitText(tab("Data"), "1 | a | 12 | Fitted the wrong way round");
    Screen.inspect("2c-after");
    Screen.press(form(), "Include again");
    Screen.await("the row", () -> !source().contains("<exclude"));
    awaitJobs();
    assertEquals(before, value("renew", "costRate"));
    grid().setSelection(7);
    Screen.press(form(), "Exclude…");
    Screen.awaitText(Screen.dialog("Exclude"), "Unit h, Age 1490");
  }

  @Test
  void aRankingNamesABetterFitOfTheSameFailures() throws Exception {
    open(
        """
          <dataset id="lives" kind="lifetimes">
        time,mode
        820,wear
        1010,wear
        1190,wear
        1300,leak
        1420,wear
        1555,wear
        1730,leak
        </dataset>
          <process id="constant" kind="exponential" dataset="lives"/>
          <process id="ageing" kind="weibull" dataset="lives"/>
          <process id="leaks" kind="weibull" dataset="lives"><parameter name="mode" value="leak"/></process>
          <component id="seal" process="constant"/>
          <costs id="site" preventive="100" corrective="500"/>
          <policy id="wait" kind="run-to-failure" subject="seal" costs="site"/>
          <policy id="renew" kind="age-replacement" subject="seal" costs="site"/>
        """);
    run();
    Screen.awaitText(tab("Cost Comparison"), "\"ageing\" fits the data better than \"constant\"");
    assertEquals(
        2,
        Screen.named(tab("Fitted Parameters"), Table.class, "Fitted to lives: 7 observations")
            .getItemCount());
  }

  @Test
  void theKeyThatRaisesAQuestionIsNotTakenForACell() throws Exception {
    open(ELEMENTS);
    tab("Data");
    Screen.await("the rows", () -> grid().getItemCount() > 1);
    Screen.answer("Copy the Rows", question -> Screen.press(question, "Copy the Rows"));
    Screen.keys(grid(), "z\n");
    assertTrue(source().contains(READINGS), this::source);
  }

  @Test
  void makeAStudyFromASuppliersWeibullParameters() throws Exception {
    Shell wizard = startWithoutAFile("Known parameters, such as a supplier's");
    Map.of(
            "Time unit",
            "h",
            "Currency",
            "EUR",
            "Shape",
            "2.5",
            "Scale",
            "12000",
            "Preventive replacement",
            "100",
            "Corrective replacement",
            "900")
        .forEach((label, text) -> Screen.type(wizard, label, text));
    awaitJobs();
    Screen.inspect("3a-parameters");
    finish(wizard);
    assertEquals(12000 * Math.pow(-Math.log(0.9), 1 / 2.5), value("unit", "b10"), 1e-3);
    Screen.awaitText(tab("Cost Comparison"), "Up to date.");
    Screen.inspect("3b-ranked");
    menu("File", "Save");
    assertFalse(editor.isDirty());
    Path saved = study.document().resource().file();
    page.closeAllEditors(false);
    open(saved);
    Screen.awaitText(tab("Cost Comparison"), "Saved in the study, and up to date.");
    Screen.inspect("3c-reopened");
    run();
    assertFalse(editor.isDirty());
  }

  @Test
  void addNextMonthsReadingsAndListTheUnitsToAttendTo() throws Exception {
    open(
        ELEMENTS
            + "  <policy id=\"inspect\" kind=\"periodic-inspection\" subject=\"liner\" costs=\"site\"><parameter name=\"interval\" value=\"1\"/><parameter name=\"limit\" value=\"7\"/></policy>\n");
    run();
    select("inspect");
    Shell dialog = offer("Analysis", "");
    awaitJobs();
    Screen.inspect("4a-questions");
    Screen.named(dialog, Text.class, "Search").setText("attention advice");
    awaitJobs();
    Screen.inspect("4b-found");
    Screen.pressWhenEnabled(dialog, "Add");
    awaitRest();
    assertTrue(
        source().contains("kind=\"advice\" subject=\"inspect\" dataset=\"readings\""),
        this::source);
    Files.writeString(folder.resolve("readings.csv"), READINGS + "a,6,5.9\nb,6,7.4\n");
    Screen.awaitText(form(), "The data have changed on disk: readings.csv.");
    Screen.awaitText(tab("Analyses"), "Out of date");
    Screen.inspect("4c-changed");
    Screen.press(form(), "Run again");
    awaitRest();
    assertFalse(Screen.text(form()).contains("changed on disk"));
    awaitReplacement("b");
    tab("Data");
    Screen.await("the rows", () -> grid().getItemCount() == 21);
    Clipboards.copy("unit\ttime\tvalue\nc\t6\t7.2\n");
    Screen.answer("Copy the Rows", question -> Screen.press(question, "Copy the Rows"));
    Screen.press(form(), "Paste as new rows");
    awaitReplacement("c");
    assertTrue(source().contains("b,6,7.4\nc,6,7.2\n"), this::source);
    assertFalse(Files.readString(folder.resolve("readings.csv")).contains("7.2"));
    Screen.inspect("4d-listed");
  }

  @Test
  void recoverUnsavedEditsAfterAKill() throws Exception {
    open(ELEMENTS);
    select("liner");
    Screen.type(form(), "Failure threshold", "12.5");
    Screen.await("the copy", () -> copies().length == 1);
    Screen.inspect("5a-edited");
    // A kill leaves the disk as it is now, which an orderly close does not.
    byte[] left = Files.readAllBytes(copies()[0].toPath());
    page.closeAllEditors(false);
    Screen.await("the end of the copy", () -> copies().length == 0);
    Files.write(RecoveryCopy.folder().resolve("killed.unsaved"), left);
    new RecoveryCopy.Startup().earlyStartup();
    adopt();
    Screen.awaitText(form(), "with unsaved edits of this study");
    assertEquals(study(ELEMENTS), source());
    Screen.inspect("5b-offered");
    Screen.press(form(), "Restore them");
    select("liner");
    assertEquals("12.5", Screen.field(form(), "Failure threshold", Text.class).getText());
    assertFalse(Screen.text(form()).contains("unsaved edits"));
    Screen.inspect("5c-restored");
    menu("File", "Save");
    Screen.await("the end of both copies", () -> copies().length == 0);
    assertEquals(study(ELEMENTS.replace("\"10\"", "\"12.5\"")), Files.readString(file));
  }

  private void awaitReplacement(String unit) {
    Control view = tab("Analyses");
    Screen.await(
        "the advice",
        () ->
            Screen.text(view)
                .lines()
                .anyMatch(
                    line ->
                        line.startsWith(unit + " | ")
                            && line.toLowerCase(Locale.ROOT).contains("replace")));
    awaitJobs();
  }

  private static File[] copies() {
    return Objects.requireNonNullElse(
        RecoveryCopy.folder().toFile().listFiles((parent, name) -> name.endsWith(".unsaved")),
        new File[0]);
  }

  private Shell startWithoutAFile(String start) {
    menu("File", "New Study without a File…");
    Shell wizard = Screen.dialog("New Study without a File");
    Screen.press(wizard, start);
    return wizard;
  }

  private void finish(Shell wizard) {
    Screen.pressWhenEnabled(wizard, "Next >");
    Screen.type(wizard, "Folder", folder.toString());
    Screen.press(wizard, "Finish");
    adopt();
  }

  private Table grid() {
    return Screen.named(form(), Table.class, "Rows of the data");
  }

  /** Pages down until the chart has been made, and brings it into sight. */
  private static ChartCanvas chart(Control view, String title) {
    ScrolledComposite sheet = Screen.first(view, ScrolledComposite.class);
    Supplier<Optional<ChartCanvas>> found =
        () ->
            Screen.all(view, ChartCanvas.class)
                .filter(canvas -> canvas.chart().title().equals(title))
                .findFirst();
    Screen.await(
        title,
        () -> {
          Event key = new Event();
          key.keyCode = SWT.PAGE_DOWN;
          Screen.send(sheet, SWT.KeyDown, key);
          return found.get().isPresent();
        });
    ChartCanvas canvas = found.get().orElseThrow();
    sheet.showControl(canvas.getParent());
    Screen.settle();
    return canvas;
  }

  private static void mouse(ChartCanvas chart, int type, Point pixel) {
    Event event = new Event();
    event.x = pixel.x;
    event.y = pixel.y;
    event.button = 1;
    Screen.send(chart.plot(), type, event);
  }

  private static double number(List<String> readOut, String label) {
    return readOut.stream()
        .filter(line -> line.startsWith(label + ":"))
        .mapToDouble(line -> Double.parseDouble(line.replaceAll("[^\\d.]", "")))
        .findFirst()
        .orElseThrow();
  }
}
