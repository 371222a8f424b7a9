package org.wearbench.ui.wizard;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.wearbench.core.Problem;
import org.wearbench.core.Units;
import org.wearbench.core.life.LifeLawKind;
import org.wearbench.core.result.Message;
import org.wearbench.engine.ElementType;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.Attributes;
import org.wearbench.model.StudyResource;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.add.DraftCheck;
import org.wearbench.ui.document.InstalledKinds;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.forms.ElementForm;
import org.wearbench.ui.forms.FormFeedback;
import org.wearbench.ui.preferences.StudyPreferences;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/** What a study without a file starts from: rows to type, known parameters, or nothing. */
@NonNullByDefault({})
final class StartingPage extends WizardPage {
  private final StudyDocument document =
      new StudyDocument(
          StudyDocument.blank(StudyFiles.home().resolve("new." + StudyFiles.EXTENSION)));
  private final DraftCheck check = new DraftCheck(this::refresh);
  private StartingPoint start = StartingPoint.LIVES;
  private ElementForm form;

  StartingPage() {
    super("Start", "What do you start from?", null);
    setDescription("Prices may be left out. With them, policies are ranked too.");
    StudyPreferences.applyTo(document.study());
  }

  StartingPoint start() {
    return start;
  }

  StudyResource answers() {
    return document.resource();
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    page.setBackground(Styles.paper());
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 10, 0).applyTo(page);
    Composite options = Widgets.row(page, 2, 0);
    ((GridLayout) options.getLayout()).marginWidth = 12;
    for (StartingPoint each : StartingPoint.values()) {
      Button option = new Button(options, SWT.RADIO);
      option.setText(each.label());
      option.setSelection(each == start);
      option.addListener(
          SWT.Selection,
          event -> {
            if (option.getSelection() && each != start) {
              choose(each);
            }
          });
    }
    form = new ElementForm(page, document);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(form.control());
    page.addDisposeListener(event -> check.stop());
    setControl(page);
    document.listen(
        () -> {
          document
              .snapshot()
              .ifPresent(
                  study -> check.start(study, study.elements().stream().map(Spec::id).toList()));
          refresh();
        });
    choose(start);
  }

  @Override
  public boolean isPageComplete() {
    return errors().isEmpty() && (start != StartingPoint.PARAMETERS || check.passed());
  }

  private void choose(StartingPoint chosen) {
    start = chosen;
    document.edit("Choose", () -> chosen.fill(document.study()));
  }

  /** Until rows are typed, the engine can only say that there are none. */
  private List<Message> errors() {
    if (start == StartingPoint.READINGS
        && Attributes.get(element(ElementTypes.COMPONENT), "threshold").isBlank()) {
      return List.of(
          Message.of(new Problem("threshold", "Give the level at which a unit has failed.")));
    }
    return start == StartingPoint.PARAMETERS ? check.errors() : List.of();
  }

  private Tag element(ElementType type) {
    return Attributes.children(document.study(), type.tag()).get(0);
  }

  private void refresh() {
    Units units = document.snapshot().map(StudySpec::units).orElse(Units.NONE);
    form.show(
        document.elements(),
        "",
        new FormFeedback(units, errors(), List.of()),
        builder -> {
          builder.attributes(
              document.study(), FormPage.pick(ElementTypes.STUDY, "timeUnit", "currency"));
          if (start == StartingPoint.PARAMETERS) {
            builder.knownParameters(element(ElementTypes.PROCESS), ElementTypes.PROCESS);
          }
          if (start != StartingPoint.EMPTY) {
            if (!isLifeLaw()) {
              builder.attributes(
                  element(ElementTypes.COMPONENT),
                  start == StartingPoint.READINGS
                      ? List.of(DecisionPage.requiredThreshold())
                      : FormPage.pick(ElementTypes.COMPONENT.declaration(), "threshold"));
            }
            builder.attributes(
                element(ElementTypes.COSTS),
                FormPage.pick(ElementTypes.COSTS.declaration(), "preventive", "corrective"));
          }
          if (start == StartingPoint.READINGS) {
            builder.attributes(
                element(ElementTypes.COSTS),
                FormPage.pick(ElementTypes.COSTS.declaration(), "inspection"));
          }
        });
    if (getContainer().getCurrentPage() != null) {
      getContainer().updateButtons();
    }
  }

  private boolean isLifeLaw() {
    String name = Attributes.get(element(ElementTypes.PROCESS), Attributes.KIND);
    return InstalledKinds.installed(ElementTypes.PROCESS).stream()
        .anyMatch(kind -> kind.name().equals(name) && kind.kind() instanceof LifeLawKind);
  }
}
