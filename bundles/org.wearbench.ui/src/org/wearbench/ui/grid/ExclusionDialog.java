package org.wearbench.ui.grid;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.wearbench.core.Problem;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Spec;
import org.wearbench.engine.rows.DatasetRows;
import org.wearbench.engine.rows.Exclusion;
import org.wearbench.engine.rows.RowFinder;
import org.wearbench.report.TextPage;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.session.StudyEngine;
import org.wearbench.ui.session.StudyState;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.StudyDialog;
import org.wearbench.ui.widgets.Widgets;

/** Asks whether to exclude a row or its unit, and why. */
@NonNullByDefault({})
public final class ExclusionDialog extends StudyDialog {
  /**
   * A line of a wide table, or a tie on a chart, may stand for more rows than a dialog has room
   * for.
   */
  private static final int MOST_ROWS = 200;

  private final StudyDocument document;
  private final String dataset;
  private final Map<String, List<Exclusion>> offers;
  private Combo choice;
  private Text reason;

  private ExclusionDialog(
      Shell parent, StudyDocument document, String dataset, Map<String, List<Exclusion>> offers) {
    super(parent, "Exclude", new Point(580, 270), true);
    this.document = document;
    this.dataset = dataset;
    this.offers = offers;
  }

  /** Offers the rows that were read from some lines of a dataset. */
  public static void ofLines(
      Shell parent, StudyDocument document, String dataset, DatasetRows rows, Set<Integer> lines) {
    new BackgroundTask(
        "Finding the rows",
        monitor ->
            offers(
                rows,
                rows.finder()
                    .orElseThrow(
                        () ->
                            new Problem(
                                "The rows cannot be read as they are, so none can be excluded yet. Correct or delete the one at fault."))
                    .onLines(lines),
                true),
        offers -> new ExclusionDialog(parent, document, dataset, offers).open(),
        fault -> Dialogs.failure(parent, "Nothing to Exclude", fault));
  }

  /**
   * Offers the row that a point of a chart against time stands for, if one of some elements is a
   * dataset that has it.
   */
  public static void ofPoint(
      Shell parent, OpenStudy study, Collection<String> ids, double time, double height) {
    StudyState state = study.outcome();
    for (Spec element : state.study().elements()) {
      state
          .dataset(element.id())
          .filter(any -> ids.contains(element.id()))
          .ifPresent(
              kept ->
                  new BackgroundTask(
                      "Finding the row",
                      monitor -> {
                        if (new RowFinder(kept, Result.of(List.of()), Optional::empty)
                                .atPoint(time, height)
                                .length
                            == 0) {
                          return Map.<String, List<Exclusion>>of();
                        }
                        DatasetRows rows =
                            DatasetRows.read(
                                element, state.study(), StudyEngine.run(state.study(), monitor));
                        return offers(
                            rows,
                            rows.finder()
                                .map(finder -> finder.atPoint(time, height))
                                .orElse(new int[0]),
                            false);
                      },
                      offers -> {
                        if (!offers.isEmpty()) {
                          new ExclusionDialog(parent, study.document(), element.id(), offers)
                              .open();
                        }
                      },
                      fault -> Dialogs.failure(parent, "Nothing to Exclude", fault)));
    }
  }

  private static Map<String, List<Exclusion>> offers(
      DatasetRows rows, int[] found, boolean together) {
    if (found.length == 0 || together && found.length > MOST_ROWS) {
      throw new Problem(
          found.length == 0
              ? "No data were read from that row."
              : "At most " + MOST_ROWS + " rows can be excluded at once. Exclude their units.");
    }
    Map<String, List<Exclusion>> offers = new LinkedHashMap<>();
    if (together && found.length > 1) {
      offers.put(
          "All " + found.length + " selected",
          Arrays.stream(found).mapToObj(rows.finder().orElseThrow()::ofRow).toList());
    }
    rows.offers(Arrays.stream(found).limit(MOST_ROWS).toArray())
        .forEach((words, exclusion) -> offers.put(words, List.of(exclusion)));
    return offers;
  }

  @Override
  protected void fill(Composite area) {
    Widgets.paragraph(area, "Leave out of every calculation", 0);
    choice = Widgets.choice(area, "What to exclude");
    choice.setLayoutData(Widgets.wide(1));
    Widgets.offer(choice, offers.keySet().stream().map(TextPage::plain).toList(), 0);
    Widgets.paragraph(area, "Reason", 6);
    reason = new Text(area, SWT.BORDER);
    reason.setLayoutData(Widgets.wide(1));
    AccessibleNames.set(reason, "Reason");
    reason.addListener(SWT.Modify, event -> getButton(OK).setEnabled(!reason.getText().isBlank()));
    Widgets.help(
        area, "The data stay as they are. The study and its report say what is excluded, and why.");
    reason.setFocus();
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "Exclude", true).setEnabled(false);
    createButton(parent, CANCEL, "Cancel", false);
  }

  @Override
  protected void okPressed() {
    List<Exclusion> chosen = List.copyOf(offers.values()).get(choice.getSelectionIndex());
    document
        .element(dataset)
        .ifPresent(
            tag ->
                document.edit(
                    "Exclude",
                    () -> chosen.forEach(each -> each.appendTo(tag, reason.getText().strip()))));
    super.okPressed();
  }
}
