package org.wearbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/** Planning a plant in the editor. */
class PlantEditTest extends WorkbenchCase {
  private static final String LINE =
      "<system id=\"line\" kind=\"series\"><part subject=\"liner\" count=\"2\"/><part subject=\"seal\"/></system>\n";

  @Test
  void aSystemIsPlannedAndItsRowsAreEditedAndPasted() throws IOException, CoreException {
    open(ELEMENTS + LINE);
    study.select(List.of("line"));
    Screen.awaitText(form(), "Plan maintenance");
    Screen.press(form(), "Plan maintenance");
    Screen.awaitText(form(), "liner | liner |  | periodic-inspection | find | find | liner-prices");
    Screen.awaitText(form(), "seal | seal |  | run-to-failure |  |  | site");
    awaitRest();
    assertFalse(study.outcome().hasFailed("line-plan"));

    paste("Name\tSize\tWage\nfitters\tfind\t2\n", "Paste crews");
    Screen.awaitText(form(), "fitters | find | 2");
    paste("name\tkind\tage\tcrew\r\nliner\tAge replacement\t7\tfitters\r\n", "Paste tasks");
    Screen.inspect("plant-tasks");
    Screen.awaitText(form(), "liner | liner |  | age-replacement | 7 | liner-prices | fitters");

    Table crews = Screen.field(form(), "Crews", Table.class);
    crews.setSelection(0);
    Screen.send(crews, SWT.DefaultSelection);
    CCombo cell = Screen.first(crews, CCombo.class);
    cell.setText("riggers");
    Screen.send(cell, SWT.DefaultSelection);
    Screen.awaitText(form(), "liner-prices | riggers");

    study.document().undo();
    study.document().undo();
    assertTrue(
        source().contains("periodic-inspection") && source().contains("<crew name=\"fitters\""));
  }

  private void paste(String cells, String link) {
    Screen.awaitText(form(), link);
    Clipboard clipboard = new Clipboard(window.getDisplay());
    clipboard.setContents(new Object[] {cells}, new Transfer[] {TextTransfer.getInstance()});
    Screen.press(form(), link);
    clipboard.dispose();
  }

  @Test
  void aSearchShowsItsBestPlanAndStopsThere() throws IOException, CoreException {
    open(
        ELEMENTS
            + LINE
            + """
      <costs id="stop" setUp="50"/>
      <policy id="plan" kind="plant" subject="line" costs="stop">
        <task name="liner" subject="liner" kind="age-replacement" costs="site"/>
        <task name="seal" subject="seal" kind="run-to-failure" costs="site"/>
        <optimiser kind="line-search"><parameter name="sweeps" value="100"/></optimiser>
      </policy>
      <analysis id="budget" kind="fleet-forecast" subject="plan">
        <parameter name="horizon" value="10"/><parameter name="period" value="5"/>
      </analysis>
      """);
    menu("Study", "Run");
    Screen.awaitText(form(), "liner.age = ");
    Screen.press(form(), "Stop at this plan");
    awaitRest();
    assertTrue(
        study.outcome().messages("plan").stream()
            .anyMatch(message -> message.text().contains("stopped early")));
  }
}
