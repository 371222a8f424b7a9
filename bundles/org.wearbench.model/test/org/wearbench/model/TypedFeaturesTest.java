package org.wearbench.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.wearbench.model.study.ComponentElement;
import org.wearbench.model.study.CostsElement;
import org.wearbench.model.study.FailureDetection;
import org.wearbench.model.study.PartElement;
import org.wearbench.model.study.PolicyElement;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyFactory;
import org.wearbench.model.study.StudyPackage;
import org.wearbench.model.study.SystemElement;

/** The typed features are views of the stored text, and lose none of it. */
class TypedFeaturesTest {
  private static final String ELEMENTS =
      """
      <process id="wear" kind="modulated-gamma" dataset="nowhere">
        <parameter name="shapes" value="1 2.50"/>
      </process>
      <!-- The part that wears. -->
      <component id="liner" process="wear" threshold="1.0E1" start="1e" failure="hidden"/>
      <system id="station" kind="series">
        <part subject="liner" count="3"/>
      </system>
      <costs id="site" corrective="500.00"/>
      <policy id="wait" kind="run-to-failure" subject="liner" costs="site"/>
      <policy id="odd" kind="run-to-failure" subject="site"/>
      """;

  private final StudyResource resource = StudyTexts.resource(ELEMENTS);
  private final Study study = resource.study();
  private final ComponentElement liner = study.getComponents().get(0);
  private final SystemElement station = study.getSystems().get(0);
  private final CostsElement site = study.getCosts().get(0);
  private final PolicyElement wait = study.getPolicies().get(0);

  @Test
  void referencesNumbersAndWordsAreTyped() {
    assertSame(liner, wait.getSubject());
    assertSame(site, wait.getCosts());
    assertSame(liner, station.getParts().get(0).getSubject());
    assertSame(station, station.getParts().get(0).eContainer());
    assertEquals(3, station.getParts().get(0).getCount());
    assertEquals(10, liner.getThreshold());
    assertEquals(FailureDetection.HIDDEN, liner.getFailure());
    assertEquals(FailureDetection.EVIDENT, station.getFailure());
    assertArrayEquals(new double[] {1, 2.5}, liner.getProcess().getParameters().get(0).getValues());
  }

  @Test
  void whatIsNoValueReadsAsNoneAndIsKept() {
    assertNull(liner.getStart());
    assertNull(liner.getProcess().getDataset());
    assertNull(study.getPolicies().get(1).getSubject());
    assertText(ELEMENTS);
  }

  @Test
  void anEqualValueKeepsItsSpellingAndAnotherKeepsItsPlace() {
    site.setCorrective(500.0);
    assertText(ELEMENTS);
    liner.setThreshold(0.1 + 0.2);
    liner.setStart(null);
    wait.setSubject(station);
    assertText(
        ELEMENTS
            .replace("1.0E1\" start=\"1e", "0.30000000000000004")
            .replace("subject=\"liner\" costs", "subject=\"station\" costs"));
  }

  @Test
  void referencesFollowANewId() {
    liner.setId("sleeve");
    assertText(ELEMENTS.replace("liner", "sleeve"));
    assertSame(liner, study.getElement("sleeve"));
    assertNull(study.getElement("liner"));
  }

  @Test
  void theTypedListsAreLive() {
    PartElement part = StudyFactory.eINSTANCE.createPartElement();
    station.getParts().add(part);
    part.setSubject(liner);
    study.getCosts().remove(site);
    assertNull(wait.getCosts());
    assertText(
        ELEMENTS
            .replace("</system>", "  <part subject=\"liner\"/>\n</system>")
            .replace("<costs id=\"site\" corrective=\"500.00\"/>\n", ""));
  }

  @Test
  void theGenericToolsOfEmfSeeEachObjectOnce() {
    List<EObject> all = new ArrayList<>();
    study.eAllContents().forEachRemaining(all::add);
    assertEquals(9, all.size());
    assertEquals(2, EcoreUtil.UsageCrossReferencer.find(liner, study).size());
    Study copy = EcoreUtil.copy(study);
    assertSame(copy.getComponents().get(0), copy.getPolicies().get(0).getSubject());
    assertEquals(resource.text(), StudyWriter.write(List.of(copy)));
  }

  @Test
  void anAdapterHearsOfATypedChange() {
    List<Object> heard = new ArrayList<>();
    site.eAdapters()
        .add(
            new AdapterImpl() {
              @Override
              public void notifyChanged(Notification change) {
                if (change.getFeature() == StudyPackage.Literals.COSTS_ELEMENT__CORRECTIVE) {
                  heard.addAll(List.of(change.getOldValue(), change.getNewValue()));
                }
              }
            });
    site.setCorrective(600.0);
    assertEquals(List.of(500.0, 600.0), heard);
  }

  private void assertText(String elements) {
    assertEquals(StudyTexts.document(elements), resource.text());
  }
}
