package org.wearbench.ui.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.wearbench.engine.saved.Standing;
import org.wearbench.model.Attributes;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.grid.ExclusionDialog;
import org.wearbench.ui.preferences.StudyPreferences;
import org.wearbench.ui.session.ActiveStudy;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.session.StudyState;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/**
 * Fitted Parameters, Reliability, Cost Comparison or Analyses: the results that bear on the
 * selection.
 */
@NonNullByDefault({})
public final class ResultView extends ViewPart {
  private ResultCategory topic;
  private ActiveStudy active;
  private Combo chooser;
  private Label standing;
  private ResultSheet sheet;
  private boolean due;
  private List<ShownResults> choices = List.of();
  private List<Tag> selection = List.of();

  /** The title that the user chose, which holds until the selection changes. */
  private String chosen = "";

  @Override
  public void createPartControl(Composite parent) {
    topic =
        Arrays.stream(ResultCategory.values())
            .filter(each -> each.viewId().equals(getSite().getId()))
            .findFirst()
            .orElseThrow();
    parent.setBackground(Styles.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite header = Widgets.row(parent, 1, 0);
    GridLayoutFactory.fillDefaults().extendedMargins(12, 12, 8, 0).spacing(0, 4).applyTo(header);
    chooser = Widgets.choice(header, "Results shown");
    chooser.setLayoutData(Widgets.wide(1));
    chooser.setToolTipText("What this view shows. It follows the selection in the study.");
    chooser.addListener(
        SWT.Selection,
        event -> {
          chosen = choices.get(chooser.getSelectionIndex()).title();
          refresh();
        });
    standing = Widgets.paragraph(header, "", 0);
    standing.setFont(Styles.small());
    if (topic == ResultCategory.LIVES) {
      Widgets.link(
          header,
          "Ask for the reliability at an age, or of a mission…",
          () -> active.get().ifPresent(study -> LifeQuestionDialog.open(parent.getShell(), study)));
    }
    active = new ActiveStudy(getSite().getWorkbenchWindow(), this::refreshSoon);
    sheet =
        new ResultSheet(
            parent,
            () -> active.get().orElseThrow().document().resource().file().getParent(),
            id -> active.get().ifPresent(study -> study.select(List.of(id))));
    sheet.control().setLayoutData(new GridData(GridData.FILL_BOTH));
    AccessibleNames.set(sheet.control(), getPartName());
    sheet.onPoint(this::offerExclusion);
    StudyPreferences.follow(parent, this::refreshSoon);
    active.follow();
  }

  private void offerExclusion(double time, double height) {
    active
        .get()
        .ifPresent(
            study ->
                focus(study)
                    .ifPresent(
                        shown ->
                            ExclusionDialog.ofPoint(
                                chooser.getShell(),
                                study,
                                shown.elements().stream()
                                    .flatMap(
                                        element -> study.outcome().sources(element.id()).stream())
                                    .collect(Collectors.toSet()),
                                time,
                                height)));
  }

  /** One edit is heard of several times, and the editor has work of its own in that turn. */
  private void refreshSoon() {
    if (!due && !chooser.isDisposed()) {
      due = true;
      Widgets.later(
          chooser,
          () -> {
            due = false;
            refresh();
          });
    }
  }

  private void refresh() {
    if (chooser.isDisposed() || !getSite().getPage().isPartVisible(this)) {
      return;
    }
    Optional<ShownResults> focus = active.get().flatMap(this::focus);
    boolean changed = Widgets.show(chooser.getParent(), focus.isPresent());
    if (focus.isPresent()) {
      StudyState outcome = active.get().orElseThrow().outcome();
      Widgets.offer(
          chooser,
          choices.stream().map(ShownResults::title).toList(),
          choices.indexOf(focus.get()));
      changed |= showStanding(focus.get(), active.get().orElseThrow());
      sheet.show(focus.get().title(), focus.get().sections(outcome));
    } else {
      sheet.say(active.get().map(this::excuse).orElse("Results appear here when a study is open."));
    }
    if (changed) {
      standing.requestLayout();
    }
  }

  private Optional<ShownResults> focus(OpenStudy study) {
    if (!study.selection().equals(selection)) {
      selection = study.selection();
      chosen = "";
    }
    Optional<ShownResults> following =
        ShownResults.following(
            topic, study.outcome(), selection.stream().map(Attributes::id).toList());
    choices =
        Stream.concat(ShownResults.choices(topic, study.outcome()).stream(), following.stream())
            .distinct()
            .toList();
    return choices.stream()
        .filter(each -> each.title().equals(chosen))
        .findFirst()
        .or(() -> following);
  }

  private boolean showStanding(ShownResults focus, OpenStudy study) {
    Standing worst =
        study.document().broken().isPresent() ? Standing.STALE : focus.standing(study.outcome());
    boolean failed = focus.hasFailed(study.outcome());
    boolean current = worst == Standing.CURRENT && !failed;
    String text =
        switch (worst) {
          case CURRENT ->
              failed
                  ? "Not everything could be computed: see Problems."
                  : focus.isSaved(study.outcome())
                      ? "Saved in the study, and up to date."
                      : "Up to date.";
          case STALE -> "Out of date: the study has changed since these results.";
          default -> worst.sentence();
        };
    if (!Widgets.setText(standing, text)) {
      return false;
    }
    standing.setForeground(current ? Styles.MUTED : Styles.CAUTION);
    standing.setBackground(current ? Styles.paper() : Styles.tint(Styles.CAUTION));
    return true;
  }

  private String excuse(OpenStudy study) {
    if (study.document().elements().stream()
        .noneMatch(element -> ResultCategory.of(Tags.name(element)) == topic)) {
      return topic.advice();
    }
    return study.work().isPresent()
        ? "Working…"
        : "There are no results yet. Press Run to compute them.";
  }

  @Override
  public void setFocus() {
    sheet.control().forceFocus();
  }

  @Override
  public void dispose() {
    Optional.ofNullable(active).ifPresent(ActiveStudy::dispose);
    super.dispose();
  }
}
