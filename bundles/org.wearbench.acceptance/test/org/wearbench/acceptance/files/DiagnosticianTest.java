package org.wearbench.acceptance.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.Monitor;
import org.wearbench.core.result.Message;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.StudyResource;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.Tag;
import org.wearbench.support.study.StudyResult;
import org.wearbench.testsupport.Studies;

/** EMF's Diagnostician reports what {@code check} does, each problem on its object and feature. */
class DiagnosticianTest {
  private static final String ELEMENTS =
      """
      <dataset id="readings" kind="degradation" source="data/first-study.csv"/>
      <process id="wear" kind="gamma">
        <parameter name="shape" value="2"/>
        <parameter name="rate" value="3"/>
      </process>
      <component id="liner" process="wear" threshold="4" failure="hidden">
        <sensor kind="gaussian">
          <parameter name="sd" value="0.1"/>
        </sensor>
      </component>
      <component id="seal" process="wear" threshold="5"/>
      <system id="station" kind="series">
        <part subject="seal" count="2"/>
        <part subject="seal" count="3"/>
      </system>
      <costs id="site" preventive="30" corrective="120"/>
      <policy id="wait" kind="run-to-failure" subject="seal" costs="site"/>
      """;

  @Test
  void aSoundStudyHasNoProblem() throws IOException {
    assertEquals(List.of(), Diagnostician.INSTANCE.validate(study(ELEMENTS)).getChildren());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          first-study.csv    | absent.csv          | dataset 2 source
          kind="gamma"       | kind="gama"         | process 3 kind
          value="3"          | value="-3"          | parameter 5 text
          name="rate"        | name="rat"          | parameter 5 name
          threshold="4"      | threshold="4e"      | component 7 threshold
          threshold="4"      | treshold="4"        | component 7 attributes
          "hidden"           | "hiden"             | component 7 failure
          value="0.1"        | value="much"        | parameter 9 text
          kind="gaussian"    | kind="gauss"        | sensor 8 kind
          count="3"          | count="0"           | part 15 count
          "seal" count="3"   | "sael" count="3"    | part 15 subject
          corrective="120"   | corrective="-1"     | costs 17 corrective
          costs="site"       | costs="nowhere"     | policy 18 costs
          costs="site"       | costs="wear"        | policy 18 costs
          id="wait"          | name="wait"         | policy 18 id
          """)
  void eachFaultIsOnItsObjectAndFeature(String right, String wrong, String place)
      throws IOException {
    Study study = study(ELEMENTS.replace(right, wrong));
    List<Diagnostic> found = Diagnostician.INSTANCE.validate(study).getChildren();
    assertEquals(place, place(found.get(0)), found::toString);
    StudyResult checked =
        new Engine(Catalogues.installed()).check(StudySpec.of(study), Monitor.SILENT);
    assertEquals(
        Stream.concat(
                checked.messages().stream(),
                checked.elements().stream().flatMap(each -> each.result().messages().stream()))
            .filter(message -> message.severity().compareTo(Message.Severity.WARNING) >= 0)
            .map(Message::text)
            .sorted()
            .toList(),
        found.stream().map(Diagnostic::getMessage).sorted().toList());
  }

  @Test
  void aRepeatedIdIsOnItsSecondElement() throws IOException {
    Diagnostic found = Diagnostician.INSTANCE.validate(study(ELEMENTS.replace("wait", "wear")));
    assertEquals("policy 18 id", place(found.getChildren().get(0)));
  }

  /** The tag, its line and the feature. */
  private static String place(Diagnostic problem) {
    return problem.getData().stream()
        .map(
            each ->
                each instanceof Tag tag
                    ? Tags.name(tag) + " " + tag.getLine()
                    : ((EStructuralFeature) each).getName())
        .collect(Collectors.joining(" "));
  }

  private static Study study(String elements) throws IOException {
    return StudyResource.parse(
            Studies.document(elements), Studies.ROOT.resolve("examples/test.study"))
        .study();
  }
}
