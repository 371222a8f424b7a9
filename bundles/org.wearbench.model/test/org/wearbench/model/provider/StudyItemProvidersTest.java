package org.wearbench.model.provider;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.DeleteCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wearbench.model.StudyResource;
import org.wearbench.model.StudyTexts;
import org.wearbench.model.study.ComponentElement;
import org.wearbench.model.study.CostsElement;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyFactory;
import org.wearbench.model.study.StudyPackage.Literals;

/** A study in a plain EMF editing domain. Each command is one step, and is undone byte for byte. */
class StudyItemProvidersTest {
  private static final String LINER =
      "<component id=\"liner\" name=\"Liner\" threshold=\"1.0E1\" start=\"1e\"/>\n";
  private static final String ELEMENTS =
      LINER
          + """
          <system id="station" kind="series">
            <part subject="liner" count="3"/>
          </system>
          <policy id="wait" subject=" liner" kind="run-to-failure"/>
          """;

  private final StudyItemProviders factory = new StudyItemProviders();
  private final AdapterFactoryItemDelegator items = new AdapterFactoryItemDelegator(factory);
  private final EditingDomain domain =
      new AdapterFactoryEditingDomain(factory, new BasicCommandStack());
  private final StudyResource resource = StudyTexts.resource(ELEMENTS);
  private final Study study = resource.study();
  private final ComponentElement liner = study.getComponents().get(0);

  @BeforeEach
  void joinTheDomain() {
    domain.getResourceSet().getResources().add(resource);
  }

  @Test
  void labelsIconsAndChildren() {
    assertEquals(List.of("Liner", "station", "wait"), labels(study));
    assertEquals(List.of("3 × liner"), labels(study.getSystems().get(0)));
    assertTrue(items.getImage(liner).toString().endsWith("icons/component.png"));
  }

  @Test
  void aRenameTakesItsReferencesAlong() {
    assertStep(
        ELEMENTS.replace(" liner", "liner").replace("liner", "sleeve"),
        SetCommand.create(domain, liner, Literals.STUDY_ELEMENT__ID, "sleeve"));
    for (String refused : List.of("station", "two words", "")) {
      assertFalse(
          SetCommand.create(domain, liner, Literals.STUDY_ELEMENT__ID, refused).canExecute());
    }
  }

  @Test
  void aRemovalSaysWhatRefersToTheElement() {
    Command removal = RemoveCommand.create(domain, liner);
    assertEquals(
        "\"liner\" is used by station.part.subject, wait.subject.", removal.getDescription());
    assertStep(ELEMENTS.replace(LINER, ""), removal);
  }

  @Test
  void theDeleteCommandOfEmfIsUndoneExactlyToo() {
    String before = resource.text();
    domain.getCommandStack().execute(DeleteCommand.create(domain, liner));
    assertEquals(List.of(), study.getComponents());
    domain.getCommandStack().undo();
    assertEquals(before, resource.text());
  }

  @Test
  void undoBringsBackTextThatWasNoValue() {
    assertStep(
        ELEMENTS.replace("\"1e\"", "\"0.5\""),
        SetCommand.create(domain, liner, Literals.COMPONENT_ELEMENT__START, 0.5));
  }

  @Test
  void aNewElementGoesWhereTheFormatPutsIt() {
    CostsElement site = StudyFactory.eINSTANCE.createCostsElement();
    site.setId("site");
    assertStep(
        ELEMENTS.replace("<policy", "<costs id=\"site\"/>\n<policy"),
        AddCommand.create(domain, study, Literals.STUDY__COSTS, site));
  }

  @Test
  void aPropertyKeepsTheSpellingThatItIsGiven() {
    items.getPropertyDescriptor(liner, "threshold").setPropertyValue(liner, "12.50");
    assertEquals(StudyTexts.document(ELEMENTS.replace("1.0E1", "12.50")), resource.text());
    domain.getCommandStack().undo();
    assertEquals(StudyTexts.document(ELEMENTS), resource.text());
  }

  private List<String> labels(Object parent) {
    return items.getChildren(parent).stream().map(items::getText).toList();
  }

  private void assertStep(String elements, Command command) {
    domain.getCommandStack().execute(command);
    assertEquals(StudyTexts.document(elements), resource.text());
    domain.getCommandStack().undo();
    assertEquals(StudyTexts.document(ELEMENTS), resource.text());
    domain.getCommandStack().redo();
    assertEquals(StudyTexts.document(elements), resource.text());
  }
}
