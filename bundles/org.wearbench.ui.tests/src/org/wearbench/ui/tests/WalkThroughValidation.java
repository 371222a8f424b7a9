package org.wearbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/**
 * Follows the walk-through of the manual. With {@code -Dwearbench.pictures=FOLDER} on a screen of
 * 1366 by 768, it takes its pictures.
 */
class WalkThroughValidation extends WorkbenchCase {
  @Test
  void theLinersGoFromASpreadsheetToARankingAndItsUncertainty() throws Exception {
    window.setBounds(0, 0, 1372, 797);
    Path data =
        Files.copy(
            Path.of(System.getProperty("wearbench.root"), "examples/data/first-study.csv"),
            folder.resolve("liners.csv"));
    menu("File", "New Study from Data…");
    Shell wizard = Screen.dialog("New Study from Data");
    Screen.type(wizard, "Data file", data.toString());
    Screen.awaitText(wizard, "Time unit");

    awaitJobs();
    Screen.inspect("wizard-data");
    Screen.press(wizard, "Next >");
    Map.of(
            "Failure threshold",
            "4",
            "Inspection",
            "40",
            "Preventive replacement",
            "3000",
            "Corrective replacement",
            "12000",
            "Downtime",
            "2500",
            "Currency",
            "EUR")
        .forEach((label, text) -> Screen.type(wizard, label, text));
    Screen.inspect("wizard-costs");
    Screen.press(wizard, "Finish");
    adopt();
    assertFalse(study.outcome().shown().failed());
    Screen.inspect("ranked");
    Screen.awaitText(window, "inspect every 4 months");
    tab("Reliability");
    Screen.inspect("reliability");
    study.select(study.outcome().shown().comparisons().get(0).policies().subList(0, 1));
    Screen.inspect("policy");
    Shell dialog = offer("Analysis", "");
    awaitJobs();
    Screen.inspect("add");
    Screen.named(dialog, Text.class, "Search").setText("Uncertainty of the decision");
    Screen.pressWhenEnabled(dialog, "Add");
    awaitRest();
    Screen.awaitText(tab("Analyses"), "Up to date.");
    Screen.inspect("uncertainty");
  }
}
