package org.wearbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.wearbench.ui.files.StudyFiles;

/** A study and its file, which others may change too. */
class FileTest extends WorkbenchCase {
  @Test
  void aSaveChangesOneValueAndLeavesNothingInTheFolder() throws Exception {
    open(ELEMENTS);
    run();
    select("site");
    Screen.type(form(), "Inspection", "2.50");
    editor.doSave(new NullProgressMonitor());
    assertFalse(editor.isDirty());
    assertEquals(
        study(ELEMENTS.replace("inspection=\"1\"", "inspection=\"2.50\"")), Files.readString(file));
    assertEquals(Set.of("pump.study", "readings.csv"), Set.of(folder.toFile().list()));
    menu("Edit", "Undo");
    assertTrue(editor.isDirty());
  }

  @Test
  void saveAsGoesOnWithTheCopyAndItsData() throws Exception {
    open(ELEMENTS);
    Path copy = Files.createDirectory(folder.resolve("later")).resolve("copy.study");
    editor.saveAs(copy);
    run();
    assertEquals("copy.study", editor.getTitle());
    assertEquals("copy.study - Wearbench", window.getText());
    assertTrue(Files.readString(copy).contains("source=\"../readings.csv\""));
    assertFalse(study.outcome().shown().failed());
    assertEquals(study(ELEMENTS), Files.readString(file));
  }

  @Test
  void anOutsideChangeIsLoadedUnlessThatWouldDropAnEdit() throws Exception {
    open(ELEMENTS);
    select("liner");
    Files.writeString(file, study(ELEMENTS.replace("\"10\"", "\"12.5\"")));
    Screen.await("the new value", () -> source().contains("12.5"));
    awaitRest();
    assertEquals("12.5", Screen.field(form(), "Failure threshold", Text.class).getText());
    Screen.type(form(), "Failure threshold", "13");
    Files.writeString(file, study(ELEMENTS.replace("\"10\"", "\"14.25\"")));
    Screen.awaitText(form(), "changed outside");
    assertTrue(source().contains("\"13\""));
    Screen.press(form(), "Reload");
    Screen.await("the reload", () -> source().contains("\"14.25\""));
    assertFalse(editor.isDirty());
  }

  @Test
  void aBrokenFileOpensOnItsSourceAndCanBeMended() throws Exception {
    open(ELEMENTS.replace("id=\"seal\"", "id=\"liner\""));
    Screen.awaitText(form(), "Line 10: The id \"liner\" is already used");
    Screen.first(form(), StyledText.class).setText(study(ELEMENTS));
    editor.doSave(new NullProgressMonitor());
    assertEquals(study(ELEMENTS), Files.readString(file));
  }

  @Test
  void anExampleOpensAsACopyAndRuns() {
    page.closeAllEditors(false);
    Screen.awaitText(window, "Pump liners");
    Screen.press(window, "Pump liners");
    adopt();
    Screen.awaitText(form(), "All results are up to date");
    // Its notes are no problems.
    Screen.awaitText(tab("Problems"), "No problems.");
    assertTrue(study.document().resource().file().startsWith(StudyFiles.home()));
  }

  @Test
  void noMenuIsLeftOverFromSoftwareDevelopment() {
    Menu bar = window.getMenuBar();
    assertEquals(List.of("File", "Edit", "Study", "Window", "Help"), Screen.entries(bar));
    assertEquals(
        List.of(
            "New Study from Data…",
            "New Study without a File…",
            "Open Study…",
            "Open an Example…",
            "Save",
            "Save As...",
            "Close Editor",
            "Exit"),
        Screen.entries(bar.getItem(0).getMenu()));
    assertEquals(
        List.of("Start Page", "Manual", "Install New Software...", "About Wearbench"),
        Screen.entries(bar.getItem(4).getMenu()));
  }
}
