package org.wearbench.ui.editor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.wearbench.core.Units;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.result.Message;
import org.wearbench.engine.ElementTypes;
import org.wearbench.model.Attributes;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.grid.GridPane;
import org.wearbench.ui.results.DisplayTable;
import org.wearbench.ui.results.TablePane;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.session.StudyState;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/** The rows of a dataset: their cells to type in, or what was read from those. */
final class DataPage implements EditorPage {
  private final OpenStudy study;
  private final Composite page;
  private final Combo chooser;
  private final Button asRead;
  private final Label status;
  private final GridPane cells;
  private final Composite read;
  private List<String> ids = List.of();
  private Optional<Dataset> shown = Optional.empty();
  private List<Tag> followed = List.of();
  private String current = "";

  DataPage(Composite parent, OpenStudy study) {
    this.study = study;
    page = new Composite(parent, SWT.NONE);
    page.setBackground(Styles.paper());
    GridLayoutFactory.fillDefaults().margins(12, 8).spacing(0, 4).applyTo(page);
    Composite top = Widgets.row(page, 2, 0);
    chooser = Widgets.choice(top, "Dataset");
    chooser.setLayoutData(Widgets.wide(1));
    chooser.addListener(
        SWT.Selection, event -> study.select(List.of(ids.get(chooser.getSelectionIndex()))));
    asRead = new Button(top, SWT.CHECK);
    asRead.setText("Show what was read");
    asRead.addListener(SWT.Selection, event -> refresh());
    cells = new GridPane(page, study, this::refresh);
    read = Widgets.row(page, 1, 0);
    read.setLayoutData(new GridData(GridData.FILL_BOTH));
    status = Widgets.help(page, " ");
  }

  @Override
  public Control control() {
    return page;
  }

  @Override
  public void refresh() {
    StudyState outcome = study.outcome();
    List<Tag> datasets = Attributes.children(study.document().study(), ElementTypes.DATASET.tag());
    ids = datasets.stream().map(Attributes::id).toList();
    follow(outcome);
    String id = current;
    Widgets.offer(chooser, datasets.stream().map(Attributes::label).toList(), ids.indexOf(id));
    study.document().element(id).ifPresent(cells::show);
    boolean typing = !ids.isEmpty() && cells.hasCells() && !asRead.getSelection();
    boolean appears = Widgets.show(cells.control(), typing);
    boolean changed =
        appears | Widgets.show(chooser.getParent(), !ids.isEmpty()) | Widgets.show(read, !typing);
    changed |=
        showRead(
            outcome
                .dataset(id)
                .filter(any -> !typing && (asRead.getSelection() || !cells.isReading())),
            outcome.units(id));
    changed |= showStatus(id, typing);
    if (changed) {
      page.layout(true, true);
    }
    if (appears && typing && (cells.isEmpty() || chooser.isFocusControl())) {
      cells.focus();
    }
  }

  /** Of several datasets that a selection uses, the one in hand stays through edits and runs. */
  private void follow(StudyState outcome) {
    List<String> used =
        study.selection().stream()
            .flatMap(tag -> outcome.sources(Attributes.id(tag)).stream())
            .filter(ids::contains)
            .toList();
    if (!study.selection().equals(followed) || !used.contains(current)) {
      followed = study.selection();
      current = Stream.concat(used.stream(), ids.stream()).findFirst().orElse("");
    }
  }

  private boolean showRead(Optional<Dataset> data, Units units) {
    // Comparing two datasets row by row would hold the screen.
    if (data.isPresent() == shown.isPresent() && (data.isEmpty() || data.get() == shown.get())) {
      return false;
    }
    shown = data;
    Arrays.stream(read.getChildren()).forEach(Control::dispose);
    data.ifPresent(
        rows ->
            new TablePane(
                    read,
                    DisplayTable.of("The rows, as they were read", rows.asRows(), units),
                    () -> study.document().resource().file().getParent())
                .setLayoutData(new GridData(GridData.FILL_BOTH)));
    return true;
  }

  private boolean showStatus(String id, boolean typing) {
    Optional<Message> fault =
        study.outcome().messages(id).stream()
            .filter(message -> !id.isEmpty() && !(typing && cells.isEmpty()))
            .max(Comparator.comparing(Message::severity));
    status.setForeground(
        fault
            .map(
                message ->
                    message.severity() == Message.Severity.ERROR ? Styles.ERROR : Styles.CAUTION)
            .orElse(Styles.MUTED));
    return Widgets.setText(
        status,
        fault
            .map(Message::text)
            .orElse(
                ids.isEmpty()
                    ? "The study has no data. Add a dataset on the Study page."
                    : typing
                        ? "Type or paste. Tab goes to the next cell, and Enter to the next row."
                        : shown.isPresent() ? " " : "Reading…"));
  }
}
