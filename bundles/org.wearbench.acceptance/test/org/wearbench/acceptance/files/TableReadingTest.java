package org.wearbench.acceptance.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.result.Layer;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.firststudy.FirstStudy;
import org.wearbench.testsupport.Studies;

/** From the reading of a table to the models that use it. */
class TableReadingTest {
  private static final String LATE =
      "<dataset id='data' kind='events'>\nUnit,Entry,Hours,Event\nA,30,34,failure\nA,30,50,end\nB,0,9,failure\nB,0,40,end\n</dataset>";
  private static final String TOTALS =
      "<dataset id='data' kind='lifetimes'>\nSite,Total hours,Failures\nA,12000,3\nB,8000,5\n</dataset>";

  @TempDir Path folder;

  private final FirstStudy first = new FirstStudy(Catalogues.installed(), Monitor.SILENT);

  @Test
  void closeReadingsAreAskedAboutWithTheirOptions() throws IOException {
    FirstStudy.Request request =
        request("Pump,Hours\nP1,120\nP1,340\nP1,515\nP2,75\nP2,410\nP2,655\n");
    String question = assertThrows(Problem.class, () -> first.draft(request)).text();
    assertTrue(
        question.contains("--read kind=events --read layout=long")
            && question.contains("--read kind=lifetimes --read layout=long"),
        question);
    assertEquals(
        "lifetimes", first.preview(request.withReading(Map.of("kind", "lifetimes"))).kind());
  }

  @Test
  void theChoiceIsWrittenSoThatNewRowsCannotChangeIt() throws IOException {
    FirstStudy.Request request = request("Model,Hours,Failures\nA,12000,3\nB,8100,5\nC,9700,4\n");
    FirstStudy.Draft draft = first.draft(request);
    draft.document().create();
    assertTrue(
        draft.notes().get(0).startsWith("The file is read as totals of running time"),
        draft.notes()::toString);
    Files.writeString(request.data(), "Model,Hours,Failures\nA,100,1\nA,300,1\nA,600,0\n");
    assertEquals(2 / 1000.0, Studies.run(request.file()).value("exponential", "rate"), 1e-12);
  }

  @Test
  void sensorsAreRankedByTheirTrend() throws IOException {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < 200; i++) {
      int cycle = i % 40 + 1;
      rows.append(
          String.format(
              Locale.ROOT,
              "%d %d %.2f %.2f %.2f 7.5%n",
              i / 40 + 1,
              cycle,
              500 + random.nextGaussian(),
              80 + cycle / 8.0 + random.nextGaussian(),
              40 - cycle / 2.0 + random.nextGaussian()));
    }
    assertEquals(
        List.of("5", "4"),
        first.preview(request(rows.toString())).choices().stream()
            .flatMap(choice -> choice.answer().columns().stream())
            .filter(column -> column.role().equals("value"))
            .map(DataSource.ColumnRole::name)
            .toList());
  }

  @Test
  void totalsGiveAConstantRateAndNothingMore() {
    Studies run =
        Studies.run(
            TOTALS
                + "<process id='flat' kind='exponential' dataset='data'/><process id='worn' kind='weibull' dataset='data'/>");
    assertEquals(8 / 20_000.0, run.value("flat", "rate"), 1e-12);
    run.assertFails("worn", "only a constant rate");
  }

  @Test
  void lateUnitsCountOnlyFromTheirEntry() {
    String process =
        "<process id='%s' kind='virtual-age' dataset='data'><parameter name='repair' value='%<s'/><parameter name='shape' value='2'/></process>";
    Studies run = Studies.run(LATE + process.formatted("minimal") + process.formatted("ara1"));
    assertEquals(
        Math.sqrt((50 * 50 - 30 * 30 + 40 * 40) / 2.0), run.value("minimal", "scale"), 1e-3);
    assertEquals(
        List.of(1.0, 1.5),
        run.ok("minimal").chart("meanCumulative").orElseThrow().layers().stream()
            .flatMap(
                layer ->
                    layer instanceof Layer.Series series && series.style() == Layer.Style.STEP
                        ? Arrays.stream(series.y()).skip(1).boxed()
                        : Stream.<Double>empty())
            .toList());
    run.assertFails("ara1", "enters the log late");
  }

  private FirstStudy.Request request(String rows) throws IOException {
    return FirstStudy.Request.of(
        folder.resolve("a.study"), Files.writeString(folder.resolve("data.csv"), rows));
  }
}
