package org.wearbench.acceptance.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.Monitor;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.result.Result;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.support.study.StudyResult;
import org.wearbench.testsupport.Studies;

/** Dependency order, isolation of faults, and computing again. */
class EngineTest {
  private static final String PUMP =
      """
      <component id="pump" process="wear" threshold="30"/>
      <process id="wear" kind="gamma"><parameter name="shape" value="1"/><parameter name="rate" value="1"/></process>
      <costs id="site" preventive="50" corrective="100"/>
      <policy id="wait" kind="run-to-failure" subject="pump" costs="site"/>
      """;

  @Test
  void elementsRunInDependencyOrder() {
    Studies.assertClose(30.5, Studies.run(PUMP).value("pump", "meanLife"), 1e-9);
  }

  @Test
  void failureStopsOnlyDependants() {
    Studies run = Studies.run(PUMP.replace("kind=\"gamma\"", "kind=\"gama\""));
    run.assertFails("wear", "Did you mean \"gamma\"?");
    run.assertFails("wait", "It needs \"wear\"");
    assertEquals(50, run.value("site", "preventive"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "threshold=|treshold=|pump|Did you mean \"threshold\"?",
        "process=\"wear\"|process=\"weer\"|pump|Did you mean \"wear\"?",
        "name=\"rate\" value=\"1\"|name=\"rate\" value=\"-1\"|wear|must be above 0",
        "name=\"rate\"|name=\"rat\"|wear|Did you mean \"rate\"?",
        "\"50\"|\"1,5\"|site|is not a number",
        "process=\"wear\"|process=\"site\"|pump|must name a process",
        "threshold=\"30\"|note=\"\"|pump|Nothing makes it fail"
      })
  void badInputNamesTheRemedy(String good, String bad, String id, String remedy) {
    Studies.run(PUMP.replace(good, bad)).assertFails(id, remedy);
  }

  @Test
  void anEditComputesOnlyWhatDependsOnIt() {
    Engine engine = new Engine(Catalogues.installed());
    StudyResult before = engine.run(Studies.spec(PUMP));
    StudyResult after = engine.run(Studies.spec(PUMP.replace("\"100\"", "\"200\"")));
    assertSame(
        before.element("pump").orElseThrow().result(),
        after.element("pump").orElseThrow().result());
    assertNotEquals(
        before.element("wait").orElseThrow().fingerprint(),
        after.element("wait").orElseThrow().fingerprint());
  }

  @Test
  void aSweepIsOutOfDateWhenAnInputOfThePlottedAnalysisChanges() {
    String study =
        PUMP
            + """
            <analysis id="plot" kind="sweep"><parameter name="input" value="wear.shape"/>
              <parameter name="values" value="1 2"/><parameter name="outputs" value="left.meanLife"/></analysis>
            <analysis id="left" kind="remaining-life" subject="pump">
              <parameter name="age" value="5"/><parameter name="level" value="7"/></analysis>
            """;
    Engine engine = new Engine(Catalogues.installed());
    Function<String, Result> sweep =
        text -> engine.run(Studies.spec(text)).element("plot").orElseThrow().result();
    Result before = sweep.apply(study);
    assertFalse(before.failed());
    assertSame(before, sweep.apply(study.replace("\"100\"", "\"200\"")));
    assertNotSame(before, sweep.apply(study.replace("\"7\"", "\"8\"")));
    assertNotSame(sweep.apply(study), sweep.apply(study.replace("\"30\"", "\"31\"")));
  }

  @Test
  void viewComputesAgainWithOtherNumbers() {
    StudyView study = Studies.view(PUMP);
    Studies.assertClose(
        15.25,
        study.with("wear.shape", 2).model("pump", Subject.class).life().mean().value(),
        1e-9);
    assertSame(
        study.model("pump", Subject.class),
        study.with("site.corrective", 7).model("pump", Subject.class));
  }

  @Test
  void cancellationStopsTheRun() {
    Monitor cancelling =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return true;
          }
        };
    assertThrows(
        CancellationException.class,
        () -> new Engine(Catalogues.installed()).run(Studies.spec(PUMP), List.of(), 1, cancelling));
  }
}
