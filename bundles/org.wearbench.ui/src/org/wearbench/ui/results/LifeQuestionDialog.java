package org.wearbench.ui.results;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.LifeQuestion;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.Attributes;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.session.StudyEngine;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Hints;
import org.wearbench.ui.widgets.StudyDialog;
import org.wearbench.ui.widgets.Widgets;

/** Answers questions about a life as they are typed, and follows the study while it is open. */
@NonNullByDefault({})
public final class LifeQuestionDialog extends StudyDialog {
  private static final List<String> TAGS =
      List.of(ElementTypes.COMPONENT.tag(), ElementTypes.SYSTEM.tag(), ElementTypes.PROCESS.tag());

  private final OpenStudy study;
  private final StudyEngine engine = new StudyEngine();
  private final List<Tag> subjects;
  private final Map<Parameter, Text> inputs = new LinkedHashMap<>();
  private Combo subject;
  private Combo question;
  private Composite fields;
  private ResultSheet answer;
  private Optional<BackgroundTask> task = Optional.empty();
  private List<Integer> version = List.of();

  private LifeQuestionDialog(Shell parent, OpenStudy study) {
    super(parent, "Ask a Life", new Point(660, 440), false);
    this.study = study;
    subjects = subjects(study);
  }

  /** Opens the dialog on the selected life of a study, or the one nearest to the selection. */
  public static void open(Shell parent, OpenStudy study) {
    if (subjects(study).isEmpty()) {
      Dialogs.failure(
          parent, "Nothing to Ask", new Problem("The study has no life yet. Add a process first."));
    } else {
      new LifeQuestionDialog(parent, study).open();
    }
  }

  private static List<Tag> subjects(OpenStudy study) {
    return TAGS.stream()
        .flatMap(tag -> Attributes.children(study.document().study(), tag).stream())
        .toList();
  }

  @Override
  protected void fill(Composite area) {
    Composite choices = Widgets.row(area, 2, 0);
    subject =
        choice(choices, "Life of", subjects.stream().map(Attributes::label).toList(), nearest());
    question =
        choice(
            choices,
            "Question",
            Stream.of(LifeQuestion.values()).map(each -> each.declaration().label()).toList(),
            0);
    fields = Widgets.row(area, 3, 0);
    answer = new ResultSheet(area, () -> study.document().resource().file().getParent(), id -> {});
    answer.control().setLayoutData(new GridData(GridData.FILL_BOTH));
    subject.addListener(SWT.Selection, event -> ask());
    question.addListener(SWT.Selection, event -> showFields());
    Runnable follower =
        () -> {
          if (!version.equals(List.of(study.document().version(), study.dataVersion()))) {
            ask();
          }
        };
    study.listen(follower);
    area.addDisposeListener(
        event -> {
          study.forget(follower);
          task.ifPresent(BackgroundTask::cancel);
        });
    showFields();
    fields.setFocus();
  }

  private int nearest() {
    List<String> selected = study.selection().stream().map(Attributes::id).toList();
    Set<String> used =
        selected.stream()
            .flatMap(id -> study.outcome().sources(id).stream())
            .collect(Collectors.toSet());
    List<String> ids = subjects.stream().map(Attributes::id).toList();
    return Stream.concat(
            ids.stream()
                .filter(
                    id ->
                        selected.contains(id)
                            && !Tags.name(subjects.get(ids.indexOf(id)))
                                .equals(ElementTypes.PROCESS.tag())),
            ids.stream()
                .filter(
                    id ->
                        used.contains(id)
                            || !Collections.disjoint(study.outcome().sources(id), selected)))
        .findFirst()
        .map(ids::indexOf)
        .orElse(0);
  }

  private static Combo choice(Composite parent, String name, List<String> items, int chosen) {
    Widgets.label(parent, name);
    Combo combo = Widgets.choice(parent, name);
    combo.setLayoutData(Widgets.wide(1));
    Widgets.offer(combo, items, chosen);
    return combo;
  }

  private LifeQuestion question() {
    return LifeQuestion.values()[question.getSelectionIndex()];
  }

  private void showFields() {
    Arrays.stream(fields.getChildren()).forEach(Control::dispose);
    inputs.clear();
    for (Parameter input : question().declaration().parameters()) {
      Widgets.label(fields, input.label());
      Text box = new Text(fields, SWT.BORDER);
      box.setLayoutData(Widgets.wide(1));
      Hints.set(box, input.meaning());
      AccessibleNames.set(box, input.label());
      box.addListener(SWT.Modify, event -> ask());
      inputs.put(input, box);
      Widgets.label(fields, study.outcome().study().units().expand(input.unit()));
    }
    fields.getParent().layout(true, true);
    ask();
  }

  private void ask() {
    version = List.of(study.document().version(), study.dataVersion());
    task.ifPresent(BackgroundTask::cancel);
    Optional<StudySpec> spec = study.document().snapshot();
    if (spec.isEmpty() || inputs.values().stream().anyMatch(box -> box.getText().isBlank())) {
      answer.say(
          spec.isEmpty() ? "The source has a mistake." : "The answer appears here as you type.");
      return;
    }
    try {
      Values values = values();
      String id = Attributes.id(subjects.get(subject.getSelectionIndex()));
      LifeQuestion asked = question();
      answer.say("Working…");
      task =
          Optional.of(
              new BackgroundTask(
                  "Answering",
                  monitor -> engine.ask(spec.get(), id, asked, values, monitor),
                  answer::show,
                  this::refuse));
    } catch (Problem mistyped) {
      refuse(mistyped);
    }
  }

  private Values values() {
    Values values = Values.NONE;
    for (Map.Entry<Parameter, Text> input : inputs.entrySet()) {
      values = values.with(input.getKey().name(), input.getKey().parse(input.getValue().getText()));
    }
    return values;
  }

  private void refuse(Throwable fault) {
    answer.show(Result.of(List.of(Message.of(new Problem(Dialogs.explain(fault))))));
  }
}
