package org.wearbench.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.wearbench.core.Units;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.engine.ElementTypes;
import org.wearbench.model.Attributes;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.commands.PlanMaintenance;
import org.wearbench.ui.document.InstalledKinds;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.forms.ElementForm;
import org.wearbench.ui.forms.FormFeedback;
import org.wearbench.ui.outline.ElementTree;
import org.wearbench.ui.outline.StudyItems;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.session.StudyState;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/** The outline of a study, beside the form of what is selected in it. */
final class ElementsPage implements EditorPage {
  private final OpenStudy study;
  private final SashForm sash;
  private final ElementTree outline;
  private final ElementCommands commands;
  private final ElementForm form;

  ElementsPage(Composite parent, StudyItems items, Runnable chosen, Runnable showData) {
    study = items.study();
    sash =
        new SashForm(parent, SWT.HORIZONTAL) {
          @Override
          public boolean setFocus() {
            return focusOutline() || super.setFocus();
          }
        };
    sash.setSashWidth(2);
    Composite master = new Composite(sash, SWT.NONE);
    master.setBackground(Styles.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(master);
    ToolBar bar = new ToolBar(master, SWT.FLAT | SWT.RIGHT);
    bar.setBackground(Styles.paper());
    bar.setLayoutData(Widgets.wide(1));
    outline = new ElementTree(master, items, false, chosen);
    outline.control().setLayoutData(new GridData(GridData.FILL_BOTH));
    form = new ElementForm(sash, study.document());
    commands =
        new ElementCommands(
            study, bar, outline.control(), () -> form.focus(Attributes.ID), showData);
    sash.setWeights(33, 67);
  }

  @Override
  public Control control() {
    return sash;
  }

  @Override
  public void refresh() {
    outline.refresh();
    commands.refresh();
    List<Tag> selection = study.selection();
    Optional<StudyDocument.InvalidSource> broken = study.document().broken();
    sash.getChildren()[0].setEnabled(broken.isEmpty());
    if (broken.isPresent()) {
      say(
          "The source has a mistake",
          broken.get().fault().getMessage() + " Mend it on the Source page, or undo it.");
    } else if (selection.isEmpty()) {
      showStudy();
    } else if (selection.size() > 1) {
      say(
          selection.size() + " elements",
          "Their results are shown side by side. Select one to edit it.");
    } else {
      Tag element = selection.get(0);
      InstalledKinds.typeOf(element)
          .ifPresentOrElse(
              type ->
                  form.show(
                      selection,
                      type.declaration().label(),
                      feedback(Attributes.id(element)),
                      builder -> {
                        Widgets.help(builder.body(), type.declaration().description());
                        if (PlanMaintenance.isOffered(study)) {
                          Widgets.link(
                                  builder.body(),
                                  PlanMaintenance.LABEL,
                                  () -> PlanMaintenance.start(study, sash.getShell()))
                              .setLayoutData(Widgets.line(builder.body(), 2));
                        }
                        builder.element(element, type);
                      }),
              () ->
                  say(
                      "<" + Tags.name(element) + ">",
                      "This version does not know such an element. It is kept, and can be edited on the Source page."));
    }
  }

  private boolean focusOutline() {
    return outline.control().setFocus();
  }

  /** Puts the cursor in a field of the selected element. */
  void focus(String field) {
    form.focus(field);
  }

  private void showStudy() {
    Tag root = study.document().study();
    form.show(
        List.of(root),
        ElementTypes.STUDY.label(),
        feedback(""),
        builder -> {
          Widgets.help(
              builder.body(),
              "Data feed a process, a process makes a component, and policies apply to that. Select one on the left to edit it, or press Add.");
          builder.attributes(root, ElementTypes.STUDY.parameters());
        });
  }

  private void say(String title, String text) {
    form.show(
        List.of(),
        title,
        new FormFeedback(Units.NONE, List.of(Message.info(text)), List.of()),
        builder -> {});
  }

  private FormFeedback feedback(String id) {
    StudyState outcome = study.outcome();
    List<Quantity> last =
        outcome.shown().element(id).map(result -> result.result().values()).orElse(List.of());
    Stream<Message> notes =
        id.isEmpty() ? study.notes().stream().map(Message::info) : Stream.empty();
    return new FormFeedback(
        outcome.units(id),
        Stream.concat(outcome.messages(id).stream(), notes).toList(),
        outcome.standing(id).holds() ? last : List.of(),
        last);
  }
}
