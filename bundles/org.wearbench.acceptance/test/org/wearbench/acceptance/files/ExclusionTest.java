package org.wearbench.acceptance.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.rows.DatasetRows;
import org.wearbench.model.Tags;
import org.wearbench.model.study.StudyFactory;
import org.wearbench.model.study.Tag;
import org.wearbench.report.html.HtmlReport;
import org.wearbench.report.html.ReportDetails;
import org.wearbench.testsupport.Studies;

/** Exclusions give what deleting the rows would give, and the grid writes what reads back. */
class ExclusionTest {
  private static final String LIVES =
      "unit,time,status\na,10,failed\nb,20,failed\nc,20,running\nd,30,failed\ne,30,failed\nf,900,failed\n";
  private static final String READINGS =
      "unit,time,value\na,0,0\na,1,1\na,2,9\na,3,3\nb,0,0\nb,1,2\nb,3,5\nc,0,0\nc,3,30\n";

  private static String data(String kind, String rows, String... exclusions) {
    return "<dataset id='d' kind='"
        + kind
        + "'>"
        + Stream.of(exclusions)
            .map(each -> "<exclude " + each + " reason='Bad gauge'/>")
            .collect(Collectors.joining())
        + "\n"
        + rows
        + "</dataset>";
  }

  private static Studies lives(String rows, String... exclusions) {
    return Studies.run(
        data("lifetimes", rows, exclusions) + "<process id='p' kind='exponential' dataset='d'/>");
  }

  private static DatasetRows rows(String elements) {
    StudySpec study = Studies.spec(elements);
    return DatasetRows.read(
        study.elements().get(0), study, new Run(1, 1, Catalogues.installed(), Monitor.SILENT));
  }

  @Test
  void aLifeIsExcludedByItsAgeOrItsUnit() {
    for (String exclusion : List.of("time='900'", "unit='f'")) {
      Studies study = lives(LIVES, exclusion);
      assertEquals(4 / 110.0, study.value("p", "rate"), 1e-8);
      assertEquals(5, study.value("d", "units"));
      study.assertSays("d", "1 of 6 rows is excluded", "Bad gauge");
    }
  }

  @Test
  void ofEqualRowsEachExclusionTakesOne() {
    assertEquals(4 / 980.0, lives(LIVES, "time='30'").value("p", "rate"), 1e-9);
    assertEquals(3 / 950.0, lives(LIVES, "time='30'", "time='30'").value("p", "rate"), 1e-9);
    assertEquals(
        5 / 990.0, lives(LIVES, "time='20' where='event=running'").value("p", "rate"), 1e-9);
  }

  @Test
  void anExclusionThatIsNotClearIsRefused() {
    lives(LIVES, "time='20'").assertFails("d", "Several different rows", "event=");
    lives(LIVES, "time='21'").assertFails("d", "No row has time 21");
    lives(LIVES, "where='colour=red'").assertFails("d", "no column \"colour\"");
    lives(LIVES, "").assertFails("d", "names no row");
    Studies.run(data("lifetimes", LIVES).replace("\nunit", "<exclude time='10'/>\nunit"))
        .assertFails("d", "reason");
  }

  @Test
  void aReadingAndAUnitAreExcludedAndReported() {
    Studies study =
        Studies.run(
            data("degradation", READINGS, "unit='a' time='2'", "unit='c'")
                + "<process id='p' kind='wiener' dataset='d'/>");
    assertEquals(8 / 6.0, study.value("p", "drift"), 1e-6);
    assertEquals(3, study.value("d", "excluded"));
    assertTrue(
        HtmlReport.of(study.all(), ReportDetails.ofRun("", "1"))
            .contains("Unit a, Time 2, Level 9 (Bad gauge)"));
  }

  @Test
  void aLogStaysObservedUpToAnExcludedLastFailure() {
    EventData.Log log =
        Studies.view(
                data("events", "unit,time,event\na,5,failure\na,9,failure\n", "unit='a' time='9'"))
            .model("d", EventData.class)
            .units()
            .get(0);
    assertEquals(new EventData.Event(9, EventData.Type.END, 0), log.events().get(1));
  }

  @Test
  void theExclusionOfferedForEachLineNamesThatLine() {
    String table = "site,load,grade\nw,1,2\nw,2,2\nx;y,2,2\nz=1,2,3\n";
    for (List<String> each :
        List.of(
            List.of("lifetimes", LIVES),
            List.of("lifetimes", "time,status\n5,failed\n5,running\n7,failed\n"),
            List.of("degradation", READINGS),
            List.of("table", table))) {
      DatasetRows all = rows(data(each.get(0), each.get(1)));
      for (int line = 2; line <= each.get(1).lines().count(); line++) {
        Tag dataset = dataset(each.get(0));
        all.grid().orElseThrow().writeInto(dataset);
        int[] found = all.finder().orElseThrow().onLines(Set.of(line));
        assertEquals(1, found.length, "line " + line + " of " + each);
        all.offers(found).values().iterator().next().appendTo(dataset, "why");
        assertEquals(Set.of(line), read(dataset).excluded().keySet(), each.get(1));
      }
    }
  }

  @Test
  void typedAndPastedCellsReadBack() {
    Tag dataset = dataset("lifetimes");
    read(dataset)
        .grid()
        .orElseThrow()
        .with(0, 0, List.of(List.of("12")))
        .pasted(1, 0, "Age\n14,5\n20\n")
        .writeInto(dataset);
    LifetimeData data =
        read(dataset)
            .finder()
            .map(
                any ->
                    new Engine(Catalogues.installed())
                        .view(study(dataset), Monitor.SILENT)
                        .model("d", LifetimeData.class))
            .orElseThrow();
    assertEquals(
        List.of(12.0, 14.5, 20.0), data.lives().stream().map(LifetimeData.Life::upper).toList());
    rows(data("lifetimes", "time, status\n5,  failed\n7,failed\n9,failed\n"))
        .grid()
        .orElseThrow()
        .with(1, 1, List.of(List.of("a, \"b\"")))
        .without(2)
        .writeInto(dataset);
    assertEquals("time, status\n5,  failed\n7,\"a, \"\"b\"\"\"", Tags.text(dataset).strip());
  }

  private static Tag dataset(String kind) {
    return Tags.append(StudyFactory.eINSTANCE.createStudy(), "dataset", "id", "d", "kind", kind);
  }

  private static StudySpec study(Tag dataset) {
    return new StudySpec(Spec.of((Tag) dataset.eContainer()), Path.of("typed.study"));
  }

  private static DatasetRows read(Tag dataset) {
    return DatasetRows.read(
        Spec.of(dataset), study(dataset), new Run(1, 1, Catalogues.installed(), Monitor.SILENT));
  }
}
