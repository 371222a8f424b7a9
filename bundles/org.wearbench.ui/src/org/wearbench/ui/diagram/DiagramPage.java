package org.wearbench.ui.diagram;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.wearbench.core.Problem;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.ElementType;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.diagram.Drawing;
import org.wearbench.engine.diagram.Folding;
import org.wearbench.engine.diagram.Glyph;
import org.wearbench.engine.diagram.SystemLayout;
import org.wearbench.engine.diagram.TreeLayout;
import org.wearbench.engine.diagram.UnitImportance;
import org.wearbench.engine.export.OpenPsaExport;
import org.wearbench.model.Attributes;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;
import org.wearbench.support.structure.Drawable;
import org.wearbench.support.structure.UnitName;
import org.wearbench.support.study.ElementResult;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.editor.EditorPage;
import org.wearbench.ui.forms.ElementForm;
import org.wearbench.ui.forms.FormFeedback;
import org.wearbench.ui.preferences.StudyPreferences;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.session.StudyState;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Hints;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/** A system as a diagram to edit, with its results on it. */
public final class DiagramPage implements EditorPage {
  private static final int MOST_MEMBERS = 400;

  /** At first, as many levels are open as fit in so many points. */
  private static final int FIRST_SIZE = 1600;

  private static final double READABLE = 0.6;
  private static final String ADVICE =
      "Drag a component from the list: beside a block for series, above it for parallel.";

  private final OpenStudy study;
  private final Composite page;
  private final Combo systems;
  private final Combo cutSets;
  private final Text search;
  private final SashForm sash;
  private final PiecePalette palette;
  private final DiagramCanvas canvas;
  private final ElementForm form;
  private final Label status;
  private final DiagramEdits edits;
  private final Map<String, Boolean> opened = new HashMap<>();
  private Optional<SystemLayout> layout = Optional.empty();
  private List<String> ids = List.of();
  private List<String> sets = List.of();
  private List<?> source = List.of();
  private String shown = "";
  private int depth;
  private int found;

  /** The page of a study. */
  public DiagramPage(Composite parent, OpenStudy study) {
    this.study = study;
    edits = new DiagramEdits(study);
    page = new Composite(parent, SWT.NONE);
    page.setBackground(Styles.paper());
    GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 4).applyTo(page);
    Composite bar = Widgets.row(page, 5, 0);
    systems = Widgets.choice(bar, "System");
    systems.setToolTipText("The system that is shown");
    cutSets = Widgets.choice(bar, "Cut set to show");
    cutSets.setToolTipText("The cut set to light up");
    search = new Text(bar, SWT.SEARCH);
    AccessibleNames.set(search, "Find a block");
    Hints.set(search, "Find");
    Stream.of(systems, cutSets, search).forEach(field -> field.setLayoutData(Widgets.wide(1)));
    sash = new SashForm(page, SWT.HORIZONTAL);
    sash.setLayoutData(new GridData(GridData.FILL_BOTH));
    palette = new PiecePalette(sash);
    canvas = new DiagramCanvas(sash);
    form = new ElementForm(sash, study.document());
    form.control().setVisible(false);
    sash.setWeights(18, 82, 85);
    status = Widgets.help(page, ADVICE);
    DiagramCommands commands = new DiagramCommands(this, canvas, palette, edits);
    Menu kinds = commands.menu(commands::fillSystems);
    Widgets.button(bar, "New…", () -> kinds.setVisible(true));
    Widgets.button(bar, "Commands…", () -> canvas.getMenu().setVisible(true));
    systems.addListener(
        SWT.Selection, event -> study.select(List.of(ids.get(systems.getSelectionIndex()))));
    cutSets.addListener(SWT.Selection, event -> light());
    search.addListener(SWT.Modify, event -> found = 0);
    search.addListener(SWT.DefaultSelection, event -> attempt(this::findNext));
    canvas.addListener(SWT.Selection, event -> refreshForm());
  }

  @Override
  public Control control() {
    return page;
  }

  @Override
  public void refresh() {
    StudyDocument document = study.document();
    List<Tag> all = Attributes.children(document.study(), ElementTypes.SYSTEM.tag());
    ids = all.stream().map(Attributes::id).toList();
    // Outer systems tend to come last.
    String next =
        Stream.concat(study.selection().stream().map(Attributes::id), Stream.of(shown))
            .filter(ids::contains)
            .findFirst()
            .orElse(ids.isEmpty() ? "" : ids.get(ids.size() - 1));
    Widgets.offer(systems, all.stream().map(Attributes::label).toList(), ids.indexOf(next));
    sash.setEnabled(document.broken().isEmpty());
    List<?> now = List.of(next, document.version(), study.outcome());
    if (now.equals(source)) {
      return;
    }
    source = now;
    layout = document.snapshot().map(spec -> new SystemLayout(spec, Catalogues.installed()));
    boolean other = !next.equals(shown);
    shown = next;
    if (other) {
      depth =
          layout
              .map(each -> each.depthWithin(next, MOST_MEMBERS, FIRST_SIZE, FIRST_SIZE))
              .orElse(1);
    }
    offerCutSets();
    draw();
    if (other) {
      canvas.select(Optional.empty(), false);
      Widgets.later(canvas, () -> canvas.fit(READABLE));
    }
    refreshForm();
    Optional<String> error =
        study.outcome().messages(shown).stream()
            .filter(message -> message.severity() == Message.Severity.ERROR)
            .map(Message::text)
            .findFirst();
    say(
        error.orElse(
            sets.isEmpty()
                ? ADVICE
                : "The darker a block, the greater its Fussell–Vesely importance."),
        error.isPresent());
  }

  /** The id of the system that is shown, or the empty text. */
  String shown() {
    return shown;
  }

  /** Does something, or says why it cannot be done. */
  void attempt(Runnable work) {
    try {
      work.run();
    } catch (Problem problem) {
      say(problem.text(), true);
    }
  }

  /** Opens or folds the selected group or gate, or shows the form of anything else. */
  void openSelection() {
    for (Glyph glyph : canvas.selection()) {
      String key = glyph.origin().key();
      switch (glyph.role()) {
        case FOLDED, GROUP -> opened.put(key, glyph.role() == Glyph.Role.FOLDED);
        case GATE ->
            opened.put(
                key.substring(0, key.indexOf(TreeLayout.foldKey("", "")))
                    + TreeLayout.foldKey("", glyph.origin().name()),
                canvas.drawing().glyphs().stream()
                    .noneMatch(other -> other.origin().gate().equals(glyph.origin().name())));
        default -> toggleForm();
      }
    }
    draw();
  }

  void toggleForm() {
    form.control().setVisible(!form.control().getVisible());
    refreshForm();
    sash.layout();
  }

  void focusSearch() {
    search.setFocus();
  }

  void rename() {
    Glyph glyph =
        canvas.selection().stream()
            .filter(each -> edits.tree(each).isPresent())
            .findFirst()
            .orElseThrow(() -> new Problem("Select a gate or an event first."));
    InputDialog dialog =
        new InputDialog(
            page.getShell(), "Rename", "Its name, in one word:", glyph.origin().name(), null);
    if (dialog.open() == Window.OK) {
      edits.rename(glyph, dialog.getValue().strip());
    }
  }

  void export() {
    StudySpec spec =
        study
            .document()
            .snapshot()
            .filter(each -> !shown.isEmpty())
            .orElseThrow(() -> new Problem("There is no system to export."));
    String id = shown;
    Dialogs.save(page.getShell(), "Export as Open-PSA", spec.file().getParent(), id, "xml")
        .ifPresent(
            file ->
                study.perform(
                    "Exporting the tree",
                    monitor -> {
                      OpenPsaExport tree =
                          OpenPsaExport.of(spec, id, Catalogues.installed(), monitor);
                      Files.writeString(file, tree.document());
                      return tree.notes();
                    },
                    notes -> say("Wrote " + file + ". " + String.join(" ", notes), false),
                    fault -> say(Dialogs.explain(fault), true)));
  }

  String describe(Glyph glyph) {
    OptionalDouble share = UnitImportance.of(result()).of(glyph);
    String name = glyph.origin().unit().isEmpty() ? glyph.text() : glyph.origin().unit();
    return Widgets.plain(
        (name + "\n" + glyph.detail()).strip()
            + (share.isPresent()
                ? "\nFussell–Vesely: " + StudyPreferences.numbers().number(share.getAsDouble())
                : ""));
  }

  /** The result of the system, unless it is out of date. */
  private Result result() {
    StudyState outcome = study.outcome();
    return outcome
        .shown()
        .element(shown)
        .filter(element -> outcome.standing(shown).holds())
        .map(ElementResult::result)
        .orElse(Result.of(List.of()));
  }

  private void offerCutSets() {
    List<String> now =
        result().table("cutSets").stream()
            .flatMap(table -> table.rows().stream())
            .flatMap(
                row ->
                    row.get(0) instanceof Cell.Text text ? Stream.of(text.text()) : Stream.empty())
            .toList();
    int kept = now.equals(sets) ? Math.max(0, cutSets.getSelectionIndex()) : 0;
    sets = now;
    Widgets.offer(
        cutSets,
        Stream.concat(
                Stream.of(now.isEmpty() ? "Run for cut sets" : "No cut set lit"), now.stream())
            .toList(),
        kept);
  }

  private List<String> cutSet() {
    int index = cutSets.getSelectionIndex();
    return index < 1 ? List.of() : List.of(sets.get(index - 1).split(Pattern.quote(UnitName.AND)));
  }

  private void light() {
    layout.ifPresent(each -> new DiagramSearch(each, shown).units(cutSet()).forEach(this::unfold));
    draw();
  }

  private void findNext() {
    String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
    List<DiagramSearch.Match> matches =
        layout.stream()
            .flatMap(
                each ->
                    new DiagramSearch(each, shown)
                            .find(
                                glyph ->
                                    (glyph.text() + " " + glyph.detail())
                                        .toLowerCase(Locale.ROOT)
                                        .contains(wanted))
                            .stream())
            .toList();
    if (matches.isEmpty()) {
      throw new Problem("Nothing in this system is called \"" + wanted + "\".");
    }
    int index = found++ % matches.size();
    Glyph.Origin origin = matches.get(index).glyph().origin();
    unfold(matches.get(index));
    draw();
    canvas.drawing().glyphs().stream()
        .filter(glyph -> glyph.origin().name().equals(origin.name()))
        .min(Comparator.comparing(glyph -> !glyph.origin().key().equals(origin.key())))
        .ifPresent(glyph -> canvas.reveal(glyph, false));
    say("Match " + (index + 1) + " of " + matches.size() + ". Enter finds the next.", false);
  }

  private void unfold(DiagramSearch.Match match) {
    match.around().forEach(key -> opened.put(key, true));
  }

  private void draw() {
    Drawing drawing =
        layout
            .map(each -> each.draw(shown, new Folding(depth, opened, MOST_MEMBERS)))
            .orElseGet(Drawing::new);
    canvas.show(drawing, UnitImportance.of(result()), cutSet());
    boolean tree =
        drawing.glyphs().stream().anyMatch(glyph -> glyph.role() == Glyph.Role.GATE)
            || study
                .document()
                .element(shown)
                .map(BlockEdits::arrangement)
                .equals(Optional.of(Drawable.Arrangement.TREE));
    palette.refresh(study.document(), shown, tree);
  }

  private void refreshForm() {
    if (form.control().getVisible()) {
      Optional<Tag> tag =
          canvas.selection().stream()
              .findFirst()
              .flatMap(edits::tag)
              .or(() -> study.document().element(shown));
      ElementType type =
          tag.flatMap(each -> ElementTypes.SYSTEM.inner(Tags.name(each)))
              .orElse(ElementTypes.SYSTEM);
      form.show(
          tag.stream().toList(),
          type.declaration().label(),
          new FormFeedback(study.outcome().units(shown), List.of(), List.of()),
          builder -> tag.ifPresent(each -> builder.settings(each, type)));
    }
  }

  private void say(String text, boolean error) {
    status.setForeground(error ? Styles.ERROR : Styles.MUTED);
    if (Widgets.setText(status, text)) {
      page.layout();
    }
  }
}
