package org.wearbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Kind;
import org.wearbench.engine.Catalogues;
import org.wearbench.ui.charts.ChartCanvas;
import org.wearbench.ui.preferences.StudyPreferences;
import org.wearbench.ui.session.StudyProblem;
import org.wearbench.ui.widgets.Contrast;
import org.wearbench.ui.widgets.Styles;

/** Adding elements, the manual, the preferences, and notes that go with their cause. */
class FindingTest extends WorkbenchCase {
  @Test
  void aPolicyForABareProcessAsksForItsThresholdAndGetsCosts() throws Exception {
    open(
        "  <dataset id=\"readings\" kind=\"degradation\" source=\"readings.csv\"/>\n  <process id=\"wear\" kind=\"gamma\" dataset=\"readings\"/>\n");
    select("wear");
    Shell dialog = offer("Policy", "run-to-failure");
    awaitJobs();
    assertFalse(dialog.getDefaultButton().isEnabled());
    Screen.inspect("6a-lacking");
    Screen.type(dialog, "Failure threshold", "10");
    Screen.type(dialog, "Corrective replacement", "500");
    Screen.pressWhenEnabled(dialog, "Add");
    run();
    assertEquals(
        List.of(), study.outcome().issues().stream().filter(StudyProblem::isError).toList());
    assertEquals(500 / value("component", "meanLife"), value("run-to-failure", "costRate"), 1e-3);
  }

  @Test
  void aSearchThatMatchesNothingLeavesNothingToAdd() throws Exception {
    open(ELEMENTS);
    select("readings");
    Shell dialog = offer("Process", "Wiener process");
    Screen.await("Add", dialog.getDefaultButton()::isEnabled);
    Text search = Screen.named(dialog, Text.class, "Search");
    search.setText("wiener sausage");
    Screen.awaitText(dialog, "No such kind");
    assertFalse(dialog.getDefaultButton().isEnabled());
    Screen.inspect("6-no-match");
    search.setText("Wiener process");
    Screen.awaitText(dialog, "Drift");
    assertTrue(dialog.getDefaultButton().isEnabled());
    dialog.close();
  }

  @Test
  void whatSuitsTheSelectionComesFirst() throws Exception {
    open(ELEMENTS);
    assertSuits("readings", "Process", ExtensionPoint.PROCESSES, "wiener", "weibull");
    assertSuits(
        "seal", "Policy", ExtensionPoint.POLICIES, "age-replacement", "periodic-inspection");
    assertSuits("liner", "Analysis", ExtensionPoint.ANALYSES, "remaining-life", "kaplan-meier");
  }

  private <K extends Kind> void assertSuits(
      String element, String type, ExtensionPoint<K> point, String suiting, String other) {
    select(element);
    Shell dialog = offer(type, "");
    awaitJobs();
    TreeItem first = Screen.first(dialog, Tree.class).getItem(0);
    List<String> labels = Stream.of(first.getItems()).map(TreeItem::getText).toList();
    assertEquals("Suits " + element, first.getText());
    assertTrue(
        labels.contains(Catalogues.installed().get(point, suiting).kind().declaration().label()),
        labels::toString);
    assertFalse(
        labels.contains(Catalogues.installed().get(point, other).kind().declaration().label()),
        labels::toString);
    dialog.close();
  }

  @Test
  void aFormKeepsTheKeyboardWhenItsKindChanges() throws Exception {
    open(ELEMENTS);
    select("wear");
    window.forceActive();
    Screen.await("the keyboard", Screen.field(form(), "Kind", Combo.class)::forceFocus);
    Screen.choose(form(), "Kind", "Wiener process");
    Screen.awaitText(form(), "Drift");
    Screen.await("the keyboard again", Screen.field(form(), "Kind", Combo.class)::isFocusControl);
  }

  @Test
  void theManualOpensAtTheFieldInHand() throws Exception {
    open(ELEMENTS);
    select("wear");
    window.forceActive();
    Text field = Screen.field(form(), "Exponent", Text.class);
    Screen.await("the keyboard", () -> field.forceFocus());
    menu("Help", "Manual");
    StyledText manual = Screen.first(Screen.dialog("Wearbench Manual"), StyledText.class);
    assertTrue(manual.getText().startsWith("Exponent", manual.getCaretOffset()));
    Screen.awaitText(Screen.dialog("Wearbench Manual"), "kind=\"gamma\"");
    String onward = "Read on: Choosing a model and a policy › A model";
    Screen.awaitText(manual.getShell(), onward);
    Screen.inspect("6b-manual");
    Screen.press(manual.getShell(), onward);
    assertTrue(manual.getText().startsWith("A model", manual.getCaretOffset()));
    assertTrue(manual.getText().contains("Process: gamma, inverse-gaussian"), manual::getText);
    manual.setCaretOffset(manual.getText().indexOf("six more laws"));
    Event enter = new Event();
    enter.character = SWT.CR;
    Screen.send(manual, SWT.KeyDown, enter);
    assertTrue(manual.getText().startsWith("Laws", manual.getCaretOffset()));
    Screen.inspect("6c-guide");
  }

  @Test
  void figuresFollowThePreferredNumberFormat() throws Exception {
    open(ELEMENTS.replace("0.02", "0.0000123"));
    run();
    select("seal");
    Screen.awaitText(tab("Reliability"), "Mean life | 81,301 month");
    Screen.answer(
        "Preferences",
        dialog -> {
          Screen.choose(dialog, "Thousands", "12345.6");
          Screen.choose(dialog, "Significant digits", "7");
          Screen.press(dialog, "Apply and Close");
        });
    try {
      menu("Window", "Preferences…");
      Screen.awaitText(tab("Reliability"), "Mean life | 81300.81 month");
      ChartCanvas chart =
          (ChartCanvas)
              Screen.named(window, Control.class, "Chart: Reliability").getParent().getParent();
      assertFalse(String.join(" ", chart.readOut(200, 20)).contains(","));
      assertTrue(
          chart.readOut(200, 20).stream().anyMatch(line -> line.matches("Age: [\\d.]{6,} month")));
    } finally {
      Stream.of("digits", "thousands").forEach(StudyPreferences.STORE::setToDefault);
    }
  }

  @Test
  void aRealPriceEndsTheNoteOnPlaceholders() throws Exception {
    open(
        ELEMENTS.replace(
            "id=\"site\"",
            "id=\"site\" name=\"Placeholder costs\" note=\"These prices are made up. Replace them with yours before you act on the ranking.\""));
    select("Placeholder costs");
    Screen.type(form(), "Corrective replacement", "7");
    Screen.type(form(), "Corrective replacement", "700");
    assertFalse(source().contains("made up") || source().contains("Placeholder"), this::source);
    menu("Edit", "Undo");
    assertTrue(source().contains("made up"));
  }

  @Test
  void fitsToDifferentDataAreNotSetSideBySide() throws Exception {
    open(
        ELEMENTS
            + "  <process id=\"drift\" kind=\"wiener\" dataset=\"readings\"/>\n  <process id=\"later\" kind=\"wiener\" dataset=\"readings\"><parameter name=\"logTime\" value=\"true\"/></process>\n  <dataset id=\"ages\" kind=\"lifetimes\">\ntime\n3\n5\n9\n</dataset>\n  <process id=\"law\" kind=\"weibull\" dataset=\"ages\"/>\n");
    run();
    Control view = tab("Fitted Parameters");
    Screen.awaitText(view, "fitted to different data");
    assertEquals(
        2, Screen.named(view, Table.class, "Fitted to readings: 15 observations").getItemCount());
  }

  @Test
  void textReachesItsContrastOnLightAndDarkGrounds() {
    assertEquals(4.54, Contrast.ratio(new RGB(0x76, 0x76, 0x76), new RGB(255, 255, 255)), 0.005);
    for (Color colour : List.of(Styles.MUTED, Styles.ERROR, Styles.CAUTION, Styles.ACCENT)) {
      assertTrue(Contrast.ratio(colour.getRGB(), Styles.tint(colour).getRGB()) >= 4.5);
      RGB dark = new RGB(0x2d, 0x2d, 0x2d);
      assertTrue(Contrast.ratio(Contrast.readable(colour.getRGB(), List.of(dark)), dark) >= 4.5);
    }
  }
}
