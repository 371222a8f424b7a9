package org.wearbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.wearbench.ui.charts.ChartCanvas;
import org.wearbench.ui.files.StudyFiles;

/** From a data file to ranked policies. */
class WizardTest extends WorkbenchCase {
  private Shell start(String name, String rows) throws IOException {
    Path data = Files.writeString(folder.resolve(name), rows);
    menu("File", "New Study from Data…");
    Shell wizard = Screen.dialog("New Study from Data");
    Screen.type(wizard, "Data file", data.toString());
    Screen.awaitText(wizard, "Time unit");
    awaitJobs();
    return wizard;
  }

  @Test
  void aLayoutExplainsOnlyItself() {
    menu("File", "New Study from Data…");
    Shell wizard = Screen.dialog("New Study from Data");
    Screen.type(wizard, "Data file", folder.resolve("readings.csv").toString());
    Screen.awaitText(wizard, "How the table is laid out.");
    Screen.choose(wizard, "Layout", "long");
    Screen.awaitText(wizard, "laid out. long: readings of wear, with a row for each");
    assertFalse(Screen.text(wizard).contains("unit-columns:"));
  }

  @Test
  void aSpreadsheetBecomesFittedModelsAndRankedPolicies() throws Exception {
    Shell wizard =
        start(
            "wear.csv",
            "t;A;B;C\n1;0,8;1,3;0,9\n2;2,1;2;1,7\n3;2,9;3,4;2,8\n4;4,2;4,1;3,7\n5;5;5,2;4,9\n");
    assertEquals("0", Screen.field(wizard, "Level at time 0", Text.class).getText());
    Screen.type(wizard, "Level at time 0", "0.1");
    Screen.type(wizard, "Time unit", "week");
    awaitJobs();
    Screen.press(wizard, "Next >");
    Screen.await("the paths", () -> Screen.all(wizard, ChartCanvas.class).findAny().isPresent());
    assertThrows(
        AssertionError.class, () -> Screen.press(wizard, "Finish"), "a threshold is needed");
    Screen.type(wizard, "Failure threshold", "10");
    Screen.type(wizard, "Inspection", "2");
    Screen.type(wizard, "Preventive replacement", "100");
    Screen.type(wizard, "Corrective replacement", "900");
    Screen.type(wizard, "Downtime", "5");
    Screen.choose(wizard, "Failure is", "evident");
    Screen.press(wizard, "Finish");
    adopt();
    Path made = StudyFiles.home().resolve("wear").resolve("wear.study");
    assertEquals(source(), Files.readString(made));
    assertTrue(
        Stream.of(
                "source=\"wear.csv\"",
                "origin=\"0.1\"",
                "timeUnit=\"week\"",
                "threshold=\"10\"",
                "failure=\"evident\"",
                "corrective=\"900\"")
            .allMatch(source()::contains),
        source());
    assertFalse(study.outcome().shown().failed());
    assertTrue(study.outcome().shown().comparisons().get(0).policies().size() > 1);
    Screen.awaitText(window, "per week");
    Screen.awaitText(tab("Fitted Parameters"), "Fitted to data: ");
  }

  @Test
  void livesNeedNoThresholdAndNoStudyIsOverwritten() throws Exception {
    Path taken = Files.writeString(folder.resolve("lives.study"), "mine");
    Shell wizard = start("lives.csv", "time,event\n31,1\n42,1\n47,1\n55,1\n60,0\n38,1\n60,0\n");
    Screen.press(wizard, "Next >");
    assertFalse(Screen.text(wizard).contains("Failure threshold"));
    Screen.press(wizard, "Next >");
    Screen.type(wizard, "Folder", folder.toString());
    Screen.press(wizard, "Finish");
    adopt();
    assertEquals("mine", Files.readString(taken));
    assertEquals(folder.resolve("lives-2.study"), study.document().resource().file());
    Screen.awaitText(form(), "The costs are placeholders");
  }

  @Test
  void aTestUnderStressAsksForTheConditionsInUse() throws Exception {
    Shell wizard =
        start(
            "oven.csv",
            "Hours,Status,Temp (K)\n900,F,353\n1500,F,353\n2500,S,353\n500,F,373\n700,F,373\n100,F,398\n140,F,398\n");
    Screen.press(wizard, "Next >");
    Screen.awaitText(wizard, "Temp (K) in use");
    Screen.type(wizard, "Temp (K) in use", "313");
    Screen.press(wizard, "Finish");
    adopt();
    assertTrue(source().contains("name=\"conditions\" value=\"313\""), source());
    assertFalse(source().contains("caution="), source());
  }

  @Test
  void aLawAndAQuestionCanBeChosen() throws Exception {
    Shell wizard = start("few.csv", "time,event\n31,1\n42,1\n47,1\n55,1\n20,0\n38,1\n60,0\n");
    for (int page = 0; page < 3; page++) {
      Screen.press(wizard, "Next >");
    }
    Screen.choose(wizard, "Process", "Log-logistic life");
    Screen.choose(wizard, "Estimator", "Rank regression");
    Screen.choose(wizard, "Analysis", "Fleet forecast");
    Screen.type(wizard, "Horizon", "12");
    Screen.press(wizard, "Finish");
    adopt();
    assertTrue(
        Stream.of("\"log-logistic\"", "\"rank-regression\"", "name=\"horizon\" value=\"12\"")
            .allMatch(source()::contains),
        source());
    assertFalse(study.outcome().shown().failed());
  }

  @Test
  void aFileThatCannotBeReadSaysWhyAndGoesNoFurther() throws Exception {
    Shell wizard = start("bad.csv", READINGS.replace("3.4", "3.4.1"));
    Screen.awaitText(wizard, "Line 11");
    assertThrows(AssertionError.class, () -> Screen.press(wizard, "Next >"));
  }

  @Test
  void closeReadingsAreBothOfferedAndTheChoiceIsWritten() throws Exception {
    Shell wizard =
        start("pumps.csv", "Pump,Hours\nP1,120\nP1,340\nP1,515\nP2,75\nP2,410\nP2,655\n");
    assertThrows(AssertionError.class, () -> Screen.press(wizard, "Next >"));
    List<String> offered =
        Screen.all(wizard, Button.class)
            .map(Button::getText)
            .filter(text -> text.matches("\\d\\. As .*"))
            .toList();
    assertEquals(2, offered.size());
    Screen.press(wizard, offered.get(0));
    Screen.awaitText(wizard, "read as a repair log");
    Screen.press(wizard, offered.get(1));
    Screen.awaitText(wizard, "read as lifetimes");
    awaitJobs();
    Screen.press(wizard, "Next >");
    Screen.press(wizard, "Finish");
    adopt();
    assertTrue(
        Stream.of(
                "kind=\"lifetimes\"",
                "layout=\"long\"",
                "timeUnit=\"h\"",
                "<column role=\"time\" name=\"Hours\"/>")
            .allMatch(source()::contains),
        source());
  }
}
