package org.wearbench.ui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.result.Message;
import org.wearbench.engine.ElementTypes;
import org.wearbench.model.Attributes;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.results.DisplayTable;
import org.wearbench.ui.results.TablePane;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.session.StudyState;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/** The rows of a dataset, as they were read. */
final class DataPage implements EditorPage {
  private final OpenStudy study;
  private final Composite page;
  private final Combo chooser;
  private final Composite content;
  private List<String> ids = List.of();
  private List<?> shown = List.of();

  DataPage(Composite parent, OpenStudy study) {
    this.study = study;
    page = new Composite(parent, SWT.NONE);
    page.setBackground(Styles.paper());
    GridLayoutFactory.fillDefaults().margins(12, 8).spacing(0, 0).applyTo(page);
    chooser = Widgets.choice(page);
    chooser.setLayoutData(Widgets.wide(1));
    chooser.addListener(
        SWT.Selection, event -> study.select(List.of(ids.get(chooser.getSelectionIndex()))));
    content = Widgets.row(page, 1, 0);
    content.setLayoutData(new GridData(GridData.FILL_BOTH));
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
    String id =
        Stream.concat(
                study.selection().stream()
                    .flatMap(tag -> outcome.sources(Attributes.id(tag)).stream()),
                ids.stream())
            .filter(ids::contains)
            .findFirst()
            .orElse("");
    Widgets.offer(chooser, datasets.stream().map(Attributes::label).toList(), ids.indexOf(id));
    Optional<Dataset> data = outcome.dataset(id);
    String excuse =
        ids.isEmpty()
            ? "The study has no data. Add a dataset on the Study page."
            : outcome.messages(id).stream()
                .filter(message -> message.severity() == Message.Severity.ERROR)
                .map(Message::text)
                .findFirst()
                .orElse("Reading…");
    if (Widgets.show(chooser, ids.size() > 1) || !shown.equals(List.of(data, excuse))) {
      shown = List.of(data, excuse);
      Arrays.stream(content.getChildren()).forEach(Control::dispose);
      data.ifPresentOrElse(
          rows ->
              new TablePane(
                      content,
                      DisplayTable.of(
                          "The rows, as they were read", rows.asRows(), outcome.units(id)),
                      () -> study.document().resource().file().getParent())
                  .setLayoutData(new GridData(GridData.FILL_BOTH)),
          () -> Widgets.paragraph(content, excuse, 12));
      page.layout(true, true);
    }
  }
}
