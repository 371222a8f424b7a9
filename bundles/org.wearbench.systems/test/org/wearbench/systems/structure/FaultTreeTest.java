package org.wearbench.systems.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.wearbench.testsupport.Studies.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;
import org.wearbench.engine.Catalogues;
import org.wearbench.support.logic.DecisionDiagram;
import org.wearbench.support.logic.Formula;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** Fault trees from files and from the study, sound and unsound. */
class FaultTreeTest {
  private static final String EVENT =
      "<define-basic-event name='a'><float value='0.1'/></define-basic-event>";

  @TempDir Path folder = Path.of("");

  private Studies read(String document, String inside) throws IOException {
    Path file = Files.writeString(folder.resolve("tree.xml"), document);
    return new StudyDraft()
        .component("liner", "gamma", "shape=1 rate=1", "threshold=1")
        .element("system", "tree", "kind=fault-tree source=" + file, inside)
        .run();
  }

  @Test
  void everyFormulaAndExpressionIsRead() throws IOException {
    Studies run =
        read(
            """
            <opsa-mef><define-fault-tree name="t"><label>All of it</label>
              <define-gate name="other"><basic-event name="a"/></define-gate>
              <define-gate name="top"><or>
                <and><house-event name="on"/><event name="a"/><not><basic-event name="b"/></not></and>
                <and><house-event name="off"/><event name="b"/></and>
                <nor><nand><event name="b"/><event name="c"/></nand><constant value="false"/></nor>
              </or></define-gate></define-fault-tree>
              <model-data>
                <define-house-event name="on"><constant value="true"/></define-house-event>
                <define-house-event name="off"/>
                <define-parameter name="rate"><parameter name="base"/></define-parameter>
                <define-parameter name="base"><float value="0.2"/></define-parameter>
                <define-basic-event name="a">
                  <exponential><parameter name="rate"/><int value="5"/></exponential>
                </define-basic-event>
                <define-basic-event name="b">
                  <exponential><parameter name="rate"/><system-mission-time/></exponential>
                </define-basic-event>
                <define-basic-event name="c"><Weibull>
                  <float value="4"/><float value="2"/><float value="1"/><system-mission-time/>
                </Weibull></define-basic-event>
              </model-data></opsa-mef>
            """,
            StudyDraft.parameters("top=top missionTime=3"));
    double b = 1 - Math.exp(-0.6);
    assertClose(
        (1 - Math.exp(-1)) * (1 - b) + b * (1 - Math.exp(-0.25)),
        run.value("tree", "probability"),
        1e-13);
    assertEquals(2, run.value("tree", "cutSets"));
    run.assertSays("tree", "no life law", "negations");
  }

  /** The liner's wear at time 1 is exponential, so it has passed 1 with the chance 1/e. */
  @Test
  void aComponentStandsForAnEventAndGivesTheTreeALife() throws IOException {
    Studies run =
        read(
            "<opsa-mef><define-gate name='top'><or><event name='a'/><event name='worn'/></or></define-gate>"
                + EVENT
                + "</opsa-mef>",
            StudyDraft.parameters("missionTime=1") + "<part subject='liner' event='worn'/>");
    assertClose(1 - 0.9 * (1 - Math.exp(-1)), run.value("tree", "probability"), 1e-9);
    assertClose(0.9 * run.value("liner", "meanLife"), run.value("tree", "meanLife"), 1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <define-gate name='g'><or><gate name='g'/></or></define-gate> | loop: g → g
          <define-gate name='g'><or><event name='z'/></or></define-gate> | "z", which is undefined
          <define-gate name='g'><imply/></define-gate> | <imply> is not supported
          <define-gate name='g'><gate name='a'/></define-gate> | used as a gate
          <define-gate name='g'><atleast min='2'><event name='a'/></atleast></define-gate> | between 1 and
          <define-basic-event name='b'><float value='1.5'/></define-basic-event> | chance of "b" is "1.5"
          <define-basic-event name='b'><float value='NaN'/></define-basic-event> | chance of "b"
          <define-basic-event name='b'><GLM/></define-basic-event> | <GLM> is not supported
          <define-basic-event name='a'/> | already defined on line 1
          <define-CCF-group name='c'/> | <define-CCF-group> is not supported
          <include file='other.xml'/> | <include> is not supported
          <define-gate name='g'></or> | not well formed
          """)
  void aFaultIsNamedWithItsLine(String fault, String message) throws IOException {
    read("<opsa-mef>" + EVENT + "\n" + fault + "</opsa-mef>", "")
        .assertFails("tree", "Line 2 of", message);
  }

  @Test
  void noEntityIsResolved() throws IOException {
    Path other = Files.writeString(folder.resolve("other.xml"), EVENT);
    read(
            "<!DOCTYPE opsa-mef [<!ENTITY e SYSTEM '"
                + other.toUri()
                + "'>]><opsa-mef>&e;</opsa-mef>",
            "")
        .assertFails("tree", "may not have a DOCTYPE");
  }

  @Test
  void aDrawnTreeIsCheckedLikeAFile() {
    String event = "<event name='a' probability='0.5'/>";
    String gate = "<gate name='g' type='or' inputs='a'/>";
    Studies run =
        new StudyDraft()
            .component("pump", "exponential", "rate=1")
            .element("system", "two", "kind=fault-tree", event + gate + gate.replace("'g'", "'h'"))
            .element("system", "twice", "kind=fault-tree", event + event + gate)
            .element("system", "odds", "kind=fault-tree", event.replace("0.5", "2") + gate)
            .element(
                "system",
                "astray",
                "kind=fault-tree",
                event + gate + "<part subject='pump' event='b'/>")
            .element("system", "constant", "kind=fault-tree", event + gate)
            .system("around", "series", "missionTime=1", "constant pump")
            .analysis("keep", "availability", "subject=constant", "times=1")
            .run();
    run.assertFails("two", "g, h", "parameter top");
    run.assertFails("twice", "\"a\" on line");
    run.assertFails("odds", "probability");
    run.assertFails("astray", "\"b\", which is no basic event");
    run.assertFails("keep", "no life law");
    assertClose(0.5, run.value("around", "meanLife"), 1e-9);
  }

  /** The pairs make 2^60 cut sets, and the chain is far deeper than a thread's stack. */
  @Test
  void wideAndDeepTreesAreCountedAndKeepTheirDigits() {
    Formula.Builder wide = new Formula.Builder();
    int[] pairs = new int[60];
    Arrays.setAll(pairs, i -> wide.or(wide.variable(2 * i), wide.variable(2 * i + 1)));
    int top = wide.and(pairs);
    for (int i = 0; i < 20_000; i++) {
      top = i % 2 == 0 ? wide.and(top, wide.variable(120 + i)) : wide.or(top, wide.variable(0));
    }
    Run run = new Run(1, 1, Catalogues.installed(), Monitor.SILENT);
    assertEquals(
        1 + Math.pow(2, 59), DecisionDiagram.of(wide.build(top), run).cutSets(run).count());
    double[] down = new double[120];
    double[] up = new double[120];
    Arrays.fill(down, 1e-4);
    Arrays.fill(up, 1 - 1e-4);
    assertClose(
        Math.pow(2e-4 - 1e-8, 60),
        DecisionDiagram.of(wide.build(wide.and(pairs)), run).chances(down, up).down(),
        1e-12);
  }

  @Test
  void aHopelessTreeCanBeCancelled() {
    Formula.Builder tangle = new Formula.Builder();
    Random random = new Random(1);
    int[] sets = new int[1500];
    Arrays.setAll(sets, i -> tangle.and(random.ints(3, 0, 300).map(tangle::variable).toArray()));
    AtomicInteger asked = new AtomicInteger();
    Monitor impatient =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return asked.incrementAndGet() > 20;
          }
        };
    Run run = new Run(1, 1, Catalogues.installed(), impatient);
    assertThrows(
        CancellationException.class, () -> DecisionDiagram.of(tangle.build(tangle.or(sets)), run));
  }
}
