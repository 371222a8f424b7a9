package org.wearbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Kind;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.ElementType;
import org.wearbench.engine.ElementTypes;
import org.wearbench.ui.widgets.Widgets;

/** Each kind of edit, made on screen, undone and done again. */
class EditTest extends WorkbenchCase {
  /** Makes an edit, which must be one step that leaves this in the source. */
  private void assertStep(String expected, Runnable edit) {
    String before = source();
    edit.run();
    String after = source();
    assertNotEquals(before, after);
    assertTrue(after.replaceAll("\\n\\s*", "").contains(expected), after);
    assertTrue(editor.isDirty());
    menu("Edit", "Undo");
    assertEquals(before, source());
    menu("Edit", "Redo");
    assertEquals(after, source());
  }

  @Test
  void typingIsOneStepAndTheFormFollowsUndo() throws Exception {
    open(ELEMENTS);
    select("liner");
    assertStep(
        "threshold=\"12.5\"",
        () ->
            Stream.of("1", "12", "12.", "12.5")
                .forEach(text -> Screen.type(form(), "Failure threshold", text)));
    menu("Edit", "Undo");
    assertEquals("10", Screen.field(form(), "Failure threshold", Text.class).getText());
    assertFalse(editor.isDirty());
  }

  @Test
  void tabSelectsAValueAndAReturnToTheWindowDoesNot() throws Exception {
    open(ELEMENTS);
    select("liner");
    Text box = Screen.field(form(), "Failure threshold", Text.class);
    Event tab = new Event();
    tab.detail = SWT.TRAVERSE_TAB_NEXT;
    Screen.send(box.getParent(), SWT.Traverse, tab);
    Screen.send(box, SWT.FocusIn);
    assertEquals("10", box.getSelectionText());
    box.setSelection(1);
    Screen.send(box, SWT.FocusIn);
    assertEquals("", box.getSelectionText());
  }

  @Test
  void choicesReferencesKindsAndSlots() throws Exception {
    open(ELEMENTS);
    select("liner");
    assertStep("failure=\"hidden\"", () -> Screen.choose(form(), "Failure is", "hidden"));
    assertStep("id=\"liner\" process=\"life\"", () -> Screen.choose(form(), "Process", "life"));
    select("life");
    assertStep(
        "<process id=\"life\" kind=\"wiener\"/>",
        () -> Screen.choose(form(), "Kind", label(ExtensionPoint.PROCESSES, "wiener")));
    assertStep(
        "<estimator kind=\"moments\"/>",
        () -> Screen.choose(form(), "Estimator", label(ExtensionPoint.ESTIMATORS, "moments")));
    assertStep("kind=\"wiener\"/>", () -> Screen.choose(form(), "Estimator", "(automatic)"));
  }

  @Test
  void theSwitchBetweenGivenAndFound() throws Exception {
    open(ELEMENTS);
    run();
    select("wear");
    assertStep("<parameter name=\"shape\" value=\"", () -> Screen.press(form(), "Shape", "Given"));
    double fitted =
        study
            .outcome()
            .shown()
            .element("wear")
            .orElseThrow()
            .result()
            .value("shape")
            .orElseThrow()
            .value();
    assertEquals(
        fitted,
        Double.parseDouble(Screen.field(form(), "Shape", Text.class).getText()),
        1e-5 * fitted);
    Text box = Screen.field(form(), "Shape", Text.class);
    assertTrue(
        box.getSize().x > 0 && box.getParent().getSize().y >= box.getSize().y,
        "the box is in sight");
    assertStep("dataset=\"readings\"/>", () -> Screen.press(form(), "Shape", "Find it"));
    assertStep("<parameter name=\"exponent\"/>", () -> Screen.press(form(), "Exponent", "Find it"));
    assertStep(
        "<parameter name=\"exponent\" min=\"0.5\"/>", () -> Screen.type(form(), "Exponent", "0.5"));
  }

  @Test
  void addDuplicateMoveAndDelete() throws Exception {
    open(ELEMENTS);
    select("liner");
    assertStep(
        "<policy id=\"age-replacement\" kind=\"age-replacement\" subject=\"liner\""
            + " costs=\"site\"/>",
        () ->
            Screen.pressWhenEnabled(
                offer("Policy", label(ExtensionPoint.POLICIES, "age-replacement")), "Add"));
    select("life");
    assertStep(
        "<process id=\"life-2\" kind=\"exponential\"><parameter name=\"rate\" value=\"0.02\"/>",
        () -> Screen.pick(outline().getMenu(), "Duplicate"));
    select("liner");
    assertStep(
        "process=\"life\"/><!-- The part that wears. --><component id=\"liner\"",
        () -> Screen.pick(outline().getMenu(), "Move Down"));
    StringBuilder asked = new StringBuilder();
    assertStep(
        "-->" + "<costs",
        () -> {
          window
              .getDisplay()
              .asyncExec(
                  () -> {
                    Shell question = Screen.dialog("Delete");
                    asked.append(Screen.text(question));
                    Screen.press(question, "Delete");
                  });
          Screen.pick(outline().getMenu(), "Delete");
        });
    assertTrue(
        asked.toString().contains("\"liner\" is used by age-replacement.subject."),
        asked::toString);
  }

  @Test
  void theRowsOfASystem() throws Exception {
    open(ELEMENTS + "  <system id=\"station\" kind=\"series\"/>\n");
    select("station");
    assertStep("<part subject=\"liner\"/>", () -> Screen.press(form(), "Add a part"));
    assertStep("<part subject=\"liner\" count=\"3\"/>", () -> Screen.type(form(), "Copies", "3"));
    assertStep("kind=\"series\"/>", () -> Screen.press(form(), "Remove this part"));
  }

  @Test
  void referencesFollowARename() throws Exception {
    String sweep =
        "  <analysis id=\"vary\" kind=\"sweep\">\n"
            + "    <parameter name=\"input\" value=\"site.corrective\"/>\n"
            + "  </analysis>\n";
    open(ELEMENTS + sweep);
    select("site");
    Screen.type(form(), "Id", "wear");
    Screen.send(Screen.field(form(), "Id", Text.class), SWT.DefaultSelection);
    Screen.awaitText(form(), "Another element has the id");
    assertFalse(editor.isDirty());
    assertStep(
        "costs=\"plant\"",
        () -> {
          Screen.type(form(), "Id", "plant");
          Screen.send(Screen.field(form(), "Id", Text.class), SWT.DefaultSelection);
        });
    assertEquals(study((ELEMENTS + sweep).replace("site", "plant")), source());
  }

  @Test
  void theSourcePageEditsTheSameStudyAndSurvivesAMistake() throws Exception {
    open(ELEMENTS);
    select("liner");
    assertStep(
        "threshold=\"11\"",
        () -> {
          Screen.first(tab("Source"), StyledText.class)
              .setText(source().replace("threshold=\"10\"", "threshold=\"11\""));
          tab("Study");
        });
    assertEquals("11", Screen.field(form(), "Failure threshold", Text.class).getText());
    assertStep(
        "<component id=\"seal process",
        () -> {
          Screen.first(tab("Source"), StyledText.class)
              .setText(source().replace("id=\"seal\"", "id=\"seal"));
          tab("Study");
        });
    Screen.awaitText(form(), "The source has a mistake");
    Screen.awaitText(tab("Problems"), "Line 10");
    menu("Edit", "Undo");
    Screen.awaitText(form(), "Failure threshold");
  }

  @Test
  void everyKindHasAFormThatChangesNothingByItself() throws Exception {
    open(
        ElementTypes.ALL.stream()
            .flatMap(
                type ->
                    type.installed(Catalogues.installed()).stream()
                        .map(
                            kind ->
                                "  <"
                                    + type.tag()
                                    + " id=\""
                                    + type.tag()
                                    + "-"
                                    + kind.name()
                                    + "\" kind=\""
                                    + kind.name()
                                    + "\"/>\n"))
            .collect(Collectors.joining()));
    for (ElementType type : ElementTypes.ALL) {
      for (Installed<?> kind : type.installed(Catalogues.installed())) {
        study.select(List.of(type.tag() + "-" + kind.name()));
        Screen.settle();
        String shown = Screen.text(form());
        kind.kind()
            .declaration()
            .parameters()
            .forEach(
                parameter ->
                    assertTrue(
                        shown.contains(Widgets.plain(parameter.label())),
                        kind.name() + " lacks " + parameter.name()));
      }
    }
    assertFalse(editor.isDirty());
  }

  private static <K extends Kind> String label(ExtensionPoint<K> point, String kind) {
    return Catalogues.installed().get(point, kind).kind().declaration().label();
  }
}
