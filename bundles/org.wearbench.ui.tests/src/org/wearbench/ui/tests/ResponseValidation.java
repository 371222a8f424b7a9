package org.wearbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.review.ReviewActions;
import org.wearbench.ui.session.OpenStudy;

/**
 * Measures how quickly the workbench answers, prints the figures, and holds them to their limits.
 * Run it on an idle machine: {@code releng/measure-workbench}.
 */
class ResponseValidation extends WorkbenchCase {
  private static final int EDITS = 15;
  private static final int ROWS = 100_000;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final Map<String, double[]> holds = new LinkedHashMap<>();
  private String step = "";

  @AfterEach
  void removeStopwatch() {
    Screen.turn = Runnable::run;
  }

  @Test
  void manyRowsNeverHoldTheScreen() throws Exception {
    // The first use of each part loads its classes, however few the rows.
    for (int rows : new int[] {1000, 1000, ROWS}) {
      holds.clear();
      tour(rows);
    }
    holds.forEach(
        (name, longest) ->
            System.out.printf(
                Locale.ROOT,
                "Longest hold, %-42s %4.0f ms (%.0f ms of processor, %.0f ms of garbage collection)%n",
                name + ":",
                longest[0],
                longest[1],
                longest[2]));
    assertTrue(holds.values().stream().allMatch(longest -> longest[0] <= 200));
  }

  @Test
  void aStudyOfTenThousandElementsOpensInAboutASecond() throws Exception {
    open(ELEMENTS);
    page.closeAllEditors(false);
    Files.writeString(
        file,
        study(
            "  <process id=\"life\" kind=\"exponential\"><parameter name=\"rate\" value=\"1\"/></process>\n"
                + IntStream.range(1, 10_000)
                    .mapToObj(i -> "  <component id=\"c" + i + "\" process=\"life\"/>\n")
                    .collect(Collectors.joining())));
    long start = System.nanoTime();
    double before = processorTime();
    OpenStudy large = StudyFiles.open(page, file).getAdapter(OpenStudy.class);
    Screen.await("the study", () -> large.document().version() > 0);
    double shown = (System.nanoTime() - start) / 1e6;
    double used = processorTime() - before;
    adopt();
    System.out.printf(
        Locale.ROOT,
        "10,000 elements: shown in %.0f ms (%.0f ms of processor), checked after %.0f ms of processor%n",
        shown,
        used,
        processorTime() - before);
    assertTrue(shown <= 1500);
  }

  @Test
  void theOptimumFollowsACost() throws Exception {
    Path readings = Path.of(System.getProperty("wearbench.data", ""), "laser.csv");
    assumeTrue(Files.exists(readings), "needs the public data");
    Files.copy(readings, Files.createDirectory(folder.resolve("public")).resolve("laser.csv"));
    open(
        Files.copy(
            Path.of(System.getProperty("wearbench.root"), "releng/benchmark/studies/laser.study"),
            folder.resolve("laser.study")));
    run();
    select("cheap");
    Control costs = tab("Cost Comparison");
    Text price = Screen.field(form(), "Corrective replacement", Text.class);
    double[] times = new double[EDITS];
    double[] work = new double[EDITS];
    for (int i = 0; i < EDITS; i++) {
      String old = study.outcome().shown().recommendation().get(0);
      long start = System.nanoTime();
      double before = processorTime();
      price.setText(Integer.toString(2500 + 500 * i));
      Screen.await(
          "the new optimum", () -> !study.outcome().shown().recommendation().contains(old));
      Screen.settle();
      costs.update();
      times[i] = (System.nanoTime() - start) / 1e6;
      work[i] = processorTime() - before;
      assertFalse(Screen.text(costs).contains(old));
      awaitRest();
    }
    double first = times[0];
    Arrays.sort(times);
    Arrays.sort(work);
    System.out.printf(
        Locale.ROOT,
        "From editing a cost to the new optimum on screen: median %.0f ms, from %.0f to %.0f; the"
            + " first edit %.0f (median %.0f ms of processor, all threads)%n",
        times[EDITS / 2],
        times[0],
        times[EDITS - 1],
        first,
        work[EDITS / 2]);
    assertTrue(times[EDITS / 2] <= 300);
  }

  @Test
  void cancelActsAtOnce() throws Exception {
    open(ELEMENTS + RunTest.ENDLESS);
    menu("Study", "Run");
    Screen.awaitText(form(), "Computing endless: ");
    long start = System.nanoTime();
    Screen.press(form(), "Cancel");
    awaitJobs();
    double took = (System.nanoTime() - start) / 1e6;
    System.out.printf(Locale.ROOT, "From Cancel to the end of the job: %.0f ms%n", took);
    assertTrue(took <= 1000);
  }

  private static double processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
  }

  private void tour(int rows) throws Exception {
    Path data = Files.writeString(folder.resolve("readings.csv"), readings(rows));
    Files.writeString(file, study(ELEMENTS));
    Screen.turn = this::time;
    step = "opening";
    time(() -> StudyFiles.tryOpen(page, file));
    adopt();
    step = "running";
    run();
    step = "selecting each element";
    Stream.of("readings", "wear", "liner", "Processes", "site").forEach(this::select);
    step = "editing";
    select("liner");
    time(() -> Screen.field(form(), "Failure threshold", Text.class).setText("12"));
    awaitRest();
    step = "paging through the data";
    Screen.awaitText(tab("Data"), "Rows 1 to 500");
    Screen.press(form(), "Last");
    step = "exporting for review";
    Path copy = folder.resolve("review.study");
    time(() -> new ReviewActions(editor).exportForReview(copy, result -> {}));
    awaitRest();
    page.closeAllEditors(false);
    step = "opening with the rows embedded";
    time(() -> StudyFiles.tryOpen(page, copy));
    adopt();
    step = "editing with the rows embedded";
    select("site");
    time(() -> Screen.field(form(), "Inspection", Text.class).setText("2"));
    awaitRest();
    step = "showing them in the grid";
    Screen.awaitText(tab("Data"), "Rows 1 to 500");
    Screen.press(form(), "Last");
    step = "typing in the grid";
    Screen.keys(Screen.named(form(), Table.class, "Rows of the data"), "new\t0\t0\n");
    awaitJobs();
    assertTrue(source().contains("new\t0\t0"));
    step = "undoing that";
    menu("Edit", "Undo");
    awaitJobs();
    step = "showing their source";
    StyledText text = Screen.first(tab("Source"), StyledText.class);
    step = "editing their source";
    time(() -> text.replaceTextRange(text.getCharCount(), 0, "\n"));
    time(study.document()::commit);
    awaitRest();
    page.closeAllEditors(false);
    step = "reading them in the wizard";
    Screen.turn = Runnable::run;
    menu("File", "New Study from Data…");
    Shell wizard = Screen.dialog("New Study from Data");
    Screen.turn = this::time;
    Screen.type(wizard, "Data file", data.toString());
    Screen.awaitText(wizard, "Time unit");
    awaitJobs();
    Screen.press(wizard, "Next >");
    wizard.close();
  }

  private void time(Runnable work) {
    long wall = System.nanoTime();
    long processor = THREADS.getCurrentThreadCpuTime();
    long collected = collectionTime();
    work.run();
    double[] longest = holds.computeIfAbsent(step, name -> new double[3]);
    longest[2] = Math.max(longest[2], collectionTime() - collected);
    longest[0] = Math.max(longest[0], (System.nanoTime() - wall) / 1e6);
    longest[1] = Math.max(longest[1], (THREADS.getCurrentThreadCpuTime() - processor) / 1e6);
  }

  /** The milliseconds for which the collector has stopped every thread, the screen's too. */
  private static long collectionTime() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionTime)
        .sum();
  }

  /** Units of 50 readings each. */
  private static String readings(int rows) {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder("unit,time,value\n");
    double level = 0;
    for (int row = 0; row < rows; row++) {
      level = row % 50 == 0 ? 0 : level + 0.01 + 0.1 * random.nextExponential();
      text.append(String.format(Locale.ROOT, "u%d,%d,%.4f\n", row / 50, row % 50, level));
    }
    return text.toString();
  }
}
