package org.wearbench.acceptance.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.core.result.Message;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.firststudy.FirstStudy;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.study.ElementResult;
import org.wearbench.testsupport.Studies;

/** The first study for a data file of any kind. */
class FirstStudyTest {
  private static final String READINGS =
      "t;A;B;C\n100;0,5;0,7;0,4\n200;1,1;1,2;1,2\n300;1,5;2,1;1,6\n400;2,3;2,4;2,1\n";

  @TempDir Path folder;

  private final FirstStudy first = new FirstStudy(Catalogues.installed(), Monitor.SILENT);

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "Time,Unit 1,Unit 2|250,4,5|500,9,11|750,15,16 > degradation",
        "Cell,Cycle,Voltage (V)|A,50,4.2|A,100,4.1|B,50,4.25|B,100,4.15 > degradation",
        "Hours,Left,Right|0,0,0|100,0.2,0.3|200,0.5,0.55 > degradation",
        "unit,time,value,status|A,0,0,ok|A,10,0.5,failed > degradation",
        "17.88|28.92|33 > lifetimes",
        "N,Cycles|1,120|2,190|3,77 > lifetimes",
        "Stress (MPa),Cycles|300,12000|300,19000|250,50000 > lifetimes",
        "Failures,Suspensions|12,50|19,60|27, > lifetimes",
        "Start,End,Failures|0,100,3|100,200,5 > lifetimes",
        "System ID,Days,Event|251,761,End|327,98,Replacement|327,667,End > events",
        "from,to|good,worn|worn,failed > table"
      })
  void theKindIsDetected(String rows, String kind) throws IOException {
    FirstStudy.Preview preview = first.preview(request(rows.replace('|', '\n')));
    assertEquals(kind, preview.kind());
    assertEquals(List.of(), preview.result().messages(Message.Severity.ERROR));
  }

  @ParameterizedTest
  @CsvSource({
    "laser.csv,degradation,",
    "led.csv,degradation,",
    "resistor.csv,degradation,",
    "virkler.csv,degradation,",
    "as-saved/Laser.csv,degradation,0",
    "as-saved/Semicond.csv,degradation,0",
    "as-saved/gaaslasers_data.txt,degradation,",
    "as-saved/BearingCage.csv,lifetimes,",
    "ball-bearing.csv,lifetimes,",
    "circuit-breaker.csv,lifetimes,",
    "shock-absorber.csv,lifetimes,",
    "valve-seats.csv,events,",
    "amc-ambassador.csv,events,",
    "grampus.csv,events,",
    "off-road-engines.csv,events,"
  })
  void publicDataGetTheirKindAndOrigin(String name, String kind, String origin) {
    FirstStudy.Preview preview =
        first.preview(FirstStudy.Request.of(folder.resolve("a.study"), Studies.data(name)));
    assertEquals(kind, preview.kind());
    assertEquals(origin, preview.attributes().get("origin"));
  }

  @Test
  void readingsEndOnPoliciesThatPassACheck() throws IOException {
    FirstStudy.Draft draft = first.draft(request(READINGS).withThreshold(5));
    assertEquals(
        List.of(
            "data",
            "gamma",
            "inverse-gaussian",
            "wiener",
            "unit",
            "costs",
            "run-to-failure",
            "age-replacement",
            "block-replacement",
            "periodic-inspection"),
        checked(draft));
    assertTrue(
        draft
            .document()
            .text()
            .contains("layout=\"unit-columns\" direction=\"rising\" origin=\"0\""),
        draft.document()::text);
    assertTrue(draft.notes().toString().contains("placeholders"));
  }

  @Test
  void aModelThatCannotBeFittedIsLeftOutWithItsReason() throws IOException {
    FirstStudy.Draft draft = first.draft(request(READINGS.replace("1,5", "1,0")));
    assertEquals(List.of("data", "wiener", "gamma-gauge-error"), checked(draft));
    assertTrue(draft.notes().toString().contains("\"gamma\" is left out"));
    assertTrue(draft.notes().toString().contains("threshold"));
  }

  @Test
  void theStudySaysThatItPoolsUnitsOfDifferentConditions() throws IOException {
    assertTrue(
        first
            .draft(
                request("Celsius,Hours\n80,120\n80,190\n100,50\n100,70\n")
                    .withUse(Map.of("Celsius", "")))
            .notes()
            .toString()
            .contains("differ in \"Celsius\""));
  }

  @Test
  void theLasersGetAModelOfUnitsThatDiffer() {
    FirstStudy.Request request =
        FirstStudy.Request.of(folder.resolve("a.study"), Studies.data("as-saved/Laser.csv"));
    String notes = first.draft(request.withThreshold(10)).notes().toString();
    assertTrue(notes.matches(".*uses the process \"[a-z-]+-random-.*"), notes);
  }

  @Test
  void anInfiniteMeanLifeGetsAHorizon() throws IOException {
    // Where drifts differ this much, some units never fail.
    StringBuilder rows = new StringBuilder("unit,time,value\n");
    RandomStream random = new RandomStream(1);
    for (int unit = 0; unit < 20; unit++) {
      double level = 0;
      for (int time = 0; time <= 20; time++) {
        rows.append(unit + "," + time + "," + level + "\n");
        level += 0.1 * unit + random.normal();
      }
    }
    String study = first.draft(request(rows.toString()).withThreshold(15)).document().text();
    assertTrue(study.contains("horizon="), study);
  }

  @Test
  void livesAndLogsNeedNoThreshold() throws IOException {
    assertTrue(
        checked(first.draft(request(SavedResultsTest.LIVES)))
            .containsAll(List.of("weibull", "age-replacement")));
    assertTrue(
        checked(
                first.draft(
                    request(
                        "unit,time\n" + "1,30\n1,52\n1,70\n1,81\n1,90\n2,41\n2,66\n2,79\n2,95\n")))
            .containsAll(List.of("minimal", "age-replacement")));
  }

  @Test
  void aThresholdOnTheWrongSideIsRefused() throws IOException {
    FirstStudy.Request request = request(READINGS).withThreshold(-1);
    assertEquals("threshold", assertThrows(Problem.class, () -> first.draft(request)).field());
  }

  private FirstStudy.Request request(String rows) throws IOException {
    return FirstStudy.Request.of(
        folder.resolve("a.study"), Files.writeString(folder.resolve("data.csv"), rows));
  }

  /** The ids of its elements, none of which may fail a check. */
  private static List<String> checked(FirstStudy.Draft draft) throws IOException {
    List<ElementResult> elements =
        new Engine(Catalogues.installed())
            .check(StudySpec.of(draft.document()), Monitor.SILENT)
            .elements();
    elements.forEach(
        element -> assertEquals(List.of(), element.result().messages(Message.Severity.ERROR)));
    return elements.stream().map(ElementResult::id).toList();
  }
}
