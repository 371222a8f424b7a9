package org.wearbench.ui.add;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.wearbench.core.Monitor;
import org.wearbench.core.Units;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Kind;
import org.wearbench.core.result.Message;
import org.wearbench.engine.ElementType;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Spec;
import org.wearbench.engine.rows.CellGrid;
import org.wearbench.model.Attributes;
import org.wearbench.model.StudyResource;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.document.Edits;
import org.wearbench.ui.document.InstalledKinds;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.forms.ElementForm;
import org.wearbench.ui.forms.FormFeedback;
import org.wearbench.ui.help.ManualWindow;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.session.StudyEngine;
import org.wearbench.ui.session.StudyState;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.SearchTree;
import org.wearbench.ui.widgets.StudyDialog;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/**
 * Offers the kinds of a type by the question that they answer, and asks for what the new element
 * lacks.
 */
@NonNullByDefault({})
public final class AddDialog extends StudyDialog {
  private static final int UNFINISHED = IDialogConstants.CLIENT_ID;

  private final OpenStudy study;
  private final StudyState state;
  private final ElementType type;
  private final Runnable showData;
  private final Wiring wiring;
  private final List<Installed<?>> kinds;
  private final DraftCheck check = new DraftCheck(this::refresh);
  private final StudyDocument scratch;
  private Optional<BackgroundTask> sorting = Optional.empty();
  private SearchTree<Installed<?>> tree;
  private ElementForm form;
  private List<Tag> drafts = List.of();
  private Optional<Installed<?>> chosen = Optional.empty();

  /**
   * A dialog for the selection of a study. Adding a dataset without a file leads on to its grid.
   */
  public AddDialog(Shell parent, OpenStudy study, ElementType type, Runnable showData) {
    super(
        parent,
        "Add " + type.declaration().label(),
        new Point(type.kinds().isPresent() ? 920 : 560, 620),
        true);
    this.study = study;
    this.type = type;
    this.showData = showData;
    study.document().commit();
    state = study.outcome().on(study.document().snapshot().orElse(study.outcome().study()));
    wiring = new Wiring(state, study.selection().stream().map(Attributes::id).toList());
    kinds = InstalledKinds.installed(type);
    // The forms offer the elements of their document, so it gets a stand-in for each.
    StudyResource resource = StudyDocument.blank(state.study().file());
    state
        .study()
        .elements()
        .forEach(
            element ->
                Tags.append(
                    resource.study(),
                    element.tag(),
                    Attributes.ID,
                    element.id(),
                    Attributes.NAME,
                    element.attribute(Attributes.NAME).orElse("")));
    scratch = new StudyDocument(resource);
    scratch.listen(this::checkDrafts);
  }

  @Override
  protected void fill(Composite area) {
    SashForm sash = new SashForm(area, SWT.HORIZONTAL);
    sash.setBackground(Styles.paper());
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(sash);
    if (!kinds.isEmpty()) {
      tree =
          new SearchTree<>(
              sash, "Kinds, by the question that they answer", kind -> choose(Optional.of(kind)));
    }
    form = new ElementForm(sash, scratch);
    area.addDisposeListener(
        event -> {
          check.stop();
          sorting.ifPresent(BackgroundTask::cancel);
        });
    if (kinds.isEmpty()) {
      choose(Optional.empty());
    } else {
      sash.setWeights(45, 55);
      tree.onSearch(this::refresh);
      tree.focus();
      Widgets.later(area, this::offer);
    }
  }

  /**
   * What the declarations rule out is known at once; what only the engine can tell, a moment later.
   */
  private void offer() {
    Map<Installed<?>, Wiring.Draft> likely = new LinkedHashMap<>();
    kinds.forEach(kind -> likely.put(kind, wiring.draft(type, Optional.of(kind))));
    likely.values().removeIf(draft -> !draft.suits());
    offer(likely.keySet());
    // Checking a process would fit it.
    if (type != ElementTypes.PROCESS) {
      StudyEngine engine = new StudyEngine();
      sorting =
          Optional.of(
              new BackgroundTask(
                  "Trying the kinds",
                  monitor ->
                      likely.entrySet().stream()
                          .filter(
                              each -> isAccepted(each.getKey(), each.getValue(), engine, monitor))
                          .<Installed<?>>map(Map.Entry::getKey)
                          .toList(),
                  this::offer,
                  fault -> {}));
    }
  }

  /** A value that is still to be typed is no objection. */
  private boolean isAccepted(
      Installed<?> kind, Wiring.Draft draft, StudyEngine engine, Monitor monitor) {
    String id = draft.main().id();
    return engine
        .check(DraftCheck.with(state.study(), draft.elements()), List.of(id), monitor)
        .element(id)
        .orElseThrow()
        .result()
        .messages()
        .stream()
        .allMatch(
            message ->
                kind.kind().declaration().parameter(message.field()).isPresent()
                    || message.field().equals(ElementTypes.COSTS.tag())
                        && draft.elements().size() > 1);
  }

  private void offer(Collection<Installed<?>> suiting) {
    String first =
        "Suits "
            + (study.selection().size() == 1
                ? Attributes.label(study.selection().get(0))
                : study.selection().isEmpty() ? "this study" : "the selection");
    tree.offer(
        Stream.concat(
                suiting.stream().map(kind -> entry(first, kind)),
                kinds.stream()
                    .map(kind -> entry(InstalledKinds.heading(type, kind), kind))
                    .sorted(
                        Comparator.comparing(
                                (SearchTree.Entry<Installed<?>> each) ->
                                    !each.heading().endsWith("?"))
                            .thenComparing(SearchTree.Entry::heading)))
            .toList());
  }

  private static SearchTree.Entry<Installed<?>> entry(String heading, Installed<?> kind) {
    return new SearchTree.Entry<>(
        heading,
        InstalledKinds.label(kind),
        kind.name() + " " + kind.kind().declaration().description(),
        kind);
  }

  private void choose(Optional<Installed<?>> kind) {
    if (!drafts.isEmpty() && kind.equals(chosen)) {
      return;
    }
    chosen = kind;
    List<Spec> wired = wiring.draft(type, kind).elements();
    scratch.edit(
        "Choose",
        () -> {
          drafts.forEach(EcoreUtil::remove);
          drafts = wired.stream().map(element -> append(scratch.study(), element)).toList();
        });
    ManualWindow.attach(getShell(), main(), "");
  }

  private static Tag append(Tag parent, Spec spec) {
    Tag tag = Tags.append(parent, spec.tag());
    spec.attributes().forEach((name, value) -> Tags.set(tag, name, value));
    spec.children().forEach(child -> append(tag, child));
    return tag;
  }

  private Tag main() {
    return drafts.get(drafts.size() - 1);
  }

  /** Without a file, the rows are still to be typed, and there is nothing to check. */
  private Optional<DatasetKind> typedData() {
    return chosen
        .<Kind>map(Installed::kind)
        .filter(DatasetKind.class::isInstance)
        .map(DatasetKind.class::cast)
        .filter(kind -> Attributes.get(main(), Attributes.SOURCE).isBlank());
  }

  private void checkDrafts() {
    check.start(
        DraftCheck.with(state.study(), drafts.stream().map(Spec::of).toList()),
        drafts.stream().map(Attributes::id).toList());
    refresh();
  }

  private void refresh() {
    boolean offered = kinds.isEmpty() || !tree.isEmpty();
    if (offered) {
      showDrafts();
    } else {
      form.show(
          List.of(),
          "No such kind",
          new FormFeedback(state.study().units(), List.of(), List.of()),
          builder -> Widgets.help(builder.body(), "Search with fewer or other words."));
    }
    if (getButton(OK) != null) {
      getButton(UNFINISHED).setEnabled(offered);
      getButton(OK).setEnabled(offered && (check.passed() || typedData().isPresent()));
    }
  }

  private void showDrafts() {
    Declaration declaration =
        chosen.map(kind -> kind.kind().declaration()).orElse(type.declaration());
    List<Message> errors =
        typedData().isPresent()
            ? List.of(Message.info("Choose a file, or press Add and type the rows."))
            : check.errors();
    Units units =
        state.units(Attributes.get(main(), "subject") + Attributes.get(main(), "process"));
    form.show(
        drafts,
        declaration.label(),
        new FormFeedback(units, errors, List.of()),
        builder -> {
          Widgets.help(builder.body(), declaration.description());
          builder.inputs(main(), type);
          for (Tag needed : drafts.subList(0, drafts.size() - 1)) {
            ElementType its = InstalledKinds.typeOf(needed).orElseThrow();
            builder.heading("Added with it: " + Attributes.id(needed));
            builder.inputs(needed, its);
          }
        });
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, UNFINISHED, "Add Unfinished", false);
    createButton(parent, OK, "Add", true).setEnabled(false);
    createButton(parent, CANCEL, "Cancel", false);
  }

  @Override
  protected void buttonPressed(int button) {
    boolean adding = button != CANCEL && !drafts.isEmpty();
    Optional<DatasetKind> typed = typedData();
    if (adding) {
      typed.ifPresent(kind -> CellGrid.start(main(), kind));
      new Edits(study.document()).add(type.declaration().label(), drafts);
      study.select(List.of(Attributes.id(main())));
    }
    close();
    typed.filter(any -> adding).ifPresent(any -> showData.run());
  }
}
