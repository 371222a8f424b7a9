package org.wearbench.ui.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.wearbench.engine.Spec;
import org.wearbench.engine.rows.CellGrid;
import org.wearbench.engine.rows.DatasetRows;
import org.wearbench.engine.rows.Exclusion;
import org.wearbench.model.Attributes;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.session.StudyEngine;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Widgets;

/** The cells of one dataset, with the commands that change or exclude its rows. */
public final class GridPane implements CellTable.Owner {
  private final OpenStudy study;
  private final StudyDocument document;
  private final Composite pane;
  private final CellTable table;
  private final Composite pages;
  private final Label position;
  private final Runnable loaded;
  private String id = "";
  private DatasetRows rows = DatasetRows.NONE;
  private Optional<CellGrid> grid = Optional.empty();
  private Optional<BackgroundTask> reading = Optional.empty();
  private List<?> requested = List.of();

  /**
   * What the grid on screen was made from. After an undo it is out of date until it has been read
   * again.
   */
  private List<?> gridSource = List.of();

  /** A pane that tells a listener when it has read a dataset. */
  public GridPane(Composite parent, OpenStudy study, Runnable loaded) {
    this.study = study;
    this.loaded = loaded;
    document = study.document();
    pane = Widgets.row(parent, 1, 0);
    pane.setLayoutData(new GridData(GridData.FILL_BOTH));
    Composite links = Widgets.row(pane, 1, 0);
    RowLayoutFactory.swtDefaults()
        .margins(0, 2)
        .extendedMargins(0, 0, 0, 0)
        .spacing(12)
        .applyTo(links);
    table = new CellTable(pane, document, this);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(table.control());
    MenuManager menu = new MenuManager();
    BiConsumer<String, Runnable> command =
        (text, action) -> {
          Widgets.link(links, text, action);
          menu.add(Widgets.action(text, action));
        };
    menu.add(Widgets.action("Paste here", table::paste));
    command.accept("Paste as new rows", table::append);
    command.accept("Delete rows", table::deleteRows);
    command.accept("Add a column…", () -> table.askHeader(grid.orElseThrow().width()));
    menu.add(Widgets.action("Rename the column…", table::renameColumn));
    command.accept("Exclude…", this::exclude);
    command.accept("Include again", this::include);
    table.control().setMenu(menu.createContextMenu(table.control()));
    pane.addDisposeListener(
        event -> {
          menu.dispose();
          reading.ifPresent(BackgroundTask::cancel);
        });
    pages = Widgets.row(pane, 5, 0);
    position = Widgets.label(pages, "");
    position.setLayoutData(Widgets.wide(1));
    Widgets.link(pages, "First", () -> table.go(0, 0));
    Widgets.link(pages, "Previous", () -> table.turn(-1));
    Widgets.link(pages, "Next", () -> table.turn(1));
    Widgets.link(pages, "Last", () -> table.go(Integer.MAX_VALUE, 0));
    Widgets.show(pages, false);
  }

  /** The pane, for its parent's layout. */
  public Control control() {
    return pane;
  }

  /** Puts the keyboard in the cells. */
  public void focus() {
    table.control().setFocus();
  }

  /** Whether the dataset has cells to show. */
  public boolean hasCells() {
    return grid.isPresent();
  }

  /** Whether it has no row yet. */
  public boolean isEmpty() {
    return grid.filter(cells -> cells.size() == 0).isPresent();
  }

  /** Shows a dataset, once it has been read in the background. */
  public void show(Tag dataset) {
    if (!id.equals(Attributes.id(dataset))) {
      id = Attributes.id(dataset);
      grid = Optional.empty();
    }
    Spec spec = Spec.of(dataset);
    List<?> source = source(spec);
    List<?> request =
        List.of(source, spec.children(), Attributes.get(document.study(), "timeUnit"));
    if (!request.equals(requested)) {
      requested = request;
      reading.ifPresent(BackgroundTask::cancel);
      reading =
          document
              .snapshot()
              .map(
                  whole ->
                      new BackgroundTask(
                          "Reading",
                          monitor -> DatasetRows.read(spec, whole, StudyEngine.run(whole, monitor)),
                          read -> adopt(read, source),
                          fault -> adopt(DatasetRows.NONE, source)));
    }
  }

  private List<?> source(Spec dataset) {
    return List.of(dataset.attributes(), dataset.text(), study.dataVersion());
  }

  private void adopt(DatasetRows read, List<?> source) {
    rows = read;
    gridSource = source;
    grid = read.grid();
    grid.ifPresent(table::show);
    moved();
    loaded.run();
  }

  @Override
  public boolean mayEdit() {
    return document
        .element(id)
        .filter(
            dataset -> document.broken().isEmpty() && source(Spec.of(dataset)).equals(gridSource))
        .filter(dataset -> Attributes.get(dataset, Attributes.SOURCE).isBlank() || mayCopy(dataset))
        .isPresent();
  }

  /** The user's file is never written, so changing a cell takes the rows into the study. */
  private boolean mayCopy(Tag dataset) {
    boolean agreed =
        Dialogs.ask(
            pane.getShell(),
            "Copy the Rows",
            "To change cells, the rows of "
                + Attributes.get(dataset, Attributes.SOURCE)
                + " are copied into the study. The file stays as it is, and the study no longer follows it.",
            "Copy the Rows",
            "Cancel");
    if (agreed && source(Spec.of(dataset)).equals(gridSource)) {
      changed("Copy the Rows", grid.orElseThrow());
      return true;
    }
    return false;
  }

  @Override
  public void changed(String step, CellGrid next) {
    document
        .element(id)
        .ifPresent(
            dataset -> {
              grid = Optional.of(next);
              document.edit(step, () -> next.writeInto(dataset));
              gridSource = source(Spec.of(dataset));
              table.show(next);
              moved();
            });
  }

  @Override
  public String exclusion(int line) {
    return rows.excluded().getOrDefault(line, Set.of()).stream()
        .map(place -> rows.exclusions().get(place).reason())
        .distinct()
        .collect(Collectors.joining("; "));
  }

  @Override
  public void moved() {
    Widgets.setText(position, table.position());
    if (Widgets.show(pages, !table.position().isEmpty())) {
      pane.layout(true, true);
    }
  }

  private Set<Integer> selectedLines() {
    return Arrays.stream(table.selection())
        .mapToObj(row -> grid.orElseThrow().row(row).number())
        .collect(Collectors.toSet());
  }

  /** Line numbers are known only once the last edit has been read. */
  private void onceRead(Runnable action) {
    if (isReading()) {
      pane.getDisplay()
          .timerExec(
              50,
              () -> {
                if (!pane.isDisposed()) {
                  onceRead(action);
                }
              });
    } else if (hasCells()) {
      action.run();
    }
  }

  private void exclude() {
    document.commit();
    onceRead(() -> ExclusionDialog.ofLines(pane.getShell(), document, id, rows, selectedLines()));
  }

  private void include() {
    document.commit();
    onceRead(
        () ->
            document
                .element(id)
                .map(dataset -> Attributes.children(dataset, Exclusion.TAG))
                .ifPresent(
                    all -> {
                      List<Tag> chosen =
                          selectedLines().stream()
                              .flatMap(
                                  line -> rows.excluded().getOrDefault(line, Set.of()).stream())
                              .distinct()
                              .map(all::get)
                              .toList();
                      if (!chosen.isEmpty()) {
                        document.edit("Include Again", () -> chosen.forEach(EcoreUtil::remove));
                      }
                    }));
  }

  /** Whether the cells are being read. */
  public boolean isReading() {
    return reading.filter(BackgroundTask::running).isPresent();
  }
}
