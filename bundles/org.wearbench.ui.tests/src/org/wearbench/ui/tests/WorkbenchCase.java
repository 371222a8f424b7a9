package org.wearbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.wearbench.ui.editor.StudyEditor;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.widgets.BackgroundTask;

/**
 * A test of the real workbench, on a study in a folder outside the workspace. Any logged error
 * fails it.
 */
abstract class WorkbenchCase {
  /** Three units, each of which wears by 5 in 5 months. */
  static final String READINGS =
      "unit,time,value\n"
          + String.join(
              "\n",
              "a,0,0 a,1,0.8 a,2,2.1 a,3,2.9 a,4,4.2 a,5,5 b,0,0 b,1,1.3 b,2,2 b,3,3.4 b,4,4.1 b,5,5 c,0,0 c,1,0.9 c,2,1.7 c,3,2.8 c,4,3.7 c,5,5"
                  .split(" "))
          + "\n";

  /** Running to failure costs {@code corrective} / 50 a month, whatever the readings. */
  static final String ELEMENTS =
      """
        <dataset id="readings" kind="degradation" source="readings.csv"/>
        <process id="wear" kind="gamma" dataset="readings"/>
        <process id="life" kind="exponential">
          <parameter name="rate" value="0.02"/>
        </process>
        <!-- The part that wears. -->
        <component id="liner" process="wear" threshold="10"/>
        <component id="seal" process="life"/>
        <costs id="site" inspection="1" preventive="100" corrective="500"/>
        <policy id="wait" kind="run-to-failure" subject="seal" costs="site"/>
      """;

  final IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  final Shell window = page.getWorkbenchWindow().getShell();
  Path folder;
  Path file;
  StudyEditor editor;
  OpenStudy study;

  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  @BeforeEach
  void prepare() throws IOException {
    Platform.addLogListener(log);
    folder = Files.createTempDirectory("wearbench").toRealPath();
    file = folder.resolve("pump.study");
    Files.writeString(folder.resolve("readings.csv"), READINGS);
    window.setSize(1280, 1000);
  }

  @AfterEach
  void cleanUp() throws IOException {
    Arrays.stream(window.getShells()).filter(Shell::isVisible).forEach(Shell::close);
    page.closeAllEditors(false);
    awaitJobs();
    Platform.removeLogListener(log);
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path each : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(each);
      }
    }
    assertEquals(List.of(), errors);
  }

  static String study(String elements) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + "<wb:Study xmlns:wb=\"urn:wearbench:study:1\" name=\"Pump\" timeUnit=\"month\""
        + " currency=\"EUR\">\n"
        + elements
        + "</wb:Study>\n";
  }

  void open(String elements) throws IOException, CoreException {
    Files.writeString(file, study(elements));
    open(file);
  }

  void open(Path path) throws CoreException {
    StudyFiles.open(page, path);
    adopt();
  }

  /** Takes the active editor, once it has read and checked its study. */
  void adopt() {
    Screen.await("an editor", () -> page.getActiveEditor() instanceof StudyEditor);
    editor = (StudyEditor) page.getActiveEditor();
    study = editor.getAdapter(OpenStudy.class);
    Screen.await("the study", () -> study.document().version() > 0);
    awaitRest();
  }

  void awaitRest() {
    Screen.await("the end of the work", () -> study.work().isEmpty());
    Screen.settle();
  }

  static void awaitJobs() {
    Screen.await(
        "the end of the jobs", () -> Job.getJobManager().find(BackgroundTask.FAMILY).length == 0);
    Screen.settle();
  }

  void menu(String... path) {
    Screen.pick(window.getMenuBar(), path);
  }

  void run() {
    menu("Study", "Run");
    awaitRest();
  }

  /** The editor's widgets. */
  Composite form() {
    return folderOf("Source").getParent().getParent();
  }

  Tree outline() {
    return Screen.first(form(), Tree.class);
  }

  /** Clicks an element, or a group, in the outline. */
  void select(String label) {
    outline()
        .setSelection(
            Arrays.stream(outline().getItems())
                .flatMap(group -> Stream.concat(Stream.of(group), Arrays.stream(group.getItems())))
                .filter(item -> item.getText().equals(label))
                .findFirst()
                .orElseThrow());
    Screen.send(outline(), SWT.Selection);
  }

  /** Clicks a page of the editor, or a view, and returns its widgets. */
  Control tab(String title) {
    CTabFolder tabs = folderOf(title);
    Event click = new Event();
    click.item = item(tabs, title).orElseThrow();
    tabs.setSelection((CTabItem) click.item);
    Screen.turn.accept(() -> tabs.notifyListeners(SWT.Selection, click));
    Screen.settle();
    return tabs.getSelection().getControl();
  }

  String source() {
    return study.document().text();
  }

  private CTabFolder folderOf(String title) {
    return Screen.all(window, CTabFolder.class)
        .filter(tabs -> item(tabs, title).isPresent())
        .findFirst()
        .orElseThrow();
  }

  private static Optional<CTabItem> item(CTabFolder tabs, String title) {
    return Arrays.stream(tabs.getItems())
        .filter(item -> item.getText().replaceFirst(" \\(\\d+\\)$", "").equals(title))
        .findFirst();
  }

  /** Opens the dialog that adds an element of a type, and searches it for a kind. */
  Shell offer(String type, String kind) {
    Screen.pick(outline().getMenu(), "Add", type + "…");
    Shell dialog = Screen.dialog("Add " + type);
    Screen.named(dialog, Text.class, "Search").setText(kind);
    Screen.settle();
    return dialog;
  }

  /** A value that is shown now. */
  double value(String id, String name) {
    return study
        .outcome()
        .shown()
        .element(id)
        .orElseThrow()
        .result()
        .value(name)
        .orElseThrow()
        .value();
  }
}
