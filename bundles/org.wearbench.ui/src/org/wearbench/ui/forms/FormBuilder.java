package org.wearbench.ui.forms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.engine.ElementType;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Spec;
import org.wearbench.model.Attributes;
import org.wearbench.model.Tags;
import org.wearbench.model.format.TagSetting;
import org.wearbench.model.study.Tag;
import org.wearbench.support.policy.CompositePolicyKind;
import org.wearbench.ui.document.Edits;
import org.wearbench.ui.document.InstalledKinds;
import org.wearbench.ui.document.RowSheet;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.widgets.ScrollingPage;
import org.wearbench.ui.widgets.Widgets;

/** Lays out the fields that the declarations of a tag call for. */
public final class FormBuilder {
  private static final List<String> COMMON =
      List.of(Attributes.ID, Attributes.NAME, Attributes.KIND, "note");

  private final Composite body;
  private final StudyDocument document;
  private final Edits edits;
  private final Runnable refresh;
  private final ScrollingPage sheet;
  private final Consumer<FormField> made;
  private final Set<String> names = new HashSet<>();

  FormBuilder(
      ScrollingPage sheet, StudyDocument document, Runnable refresh, Consumer<FormField> made) {
    this.sheet = sheet;
    this.made = made;
    body = sheet.body();
    this.document = document;
    this.refresh = refresh;
    edits = new Edits(document);
  }

  /** What messages call the fields, whether those are made yet or not. */
  Set<String> names() {
    return names;
  }

  /** The grid, for text above the fields. */
  public Composite body() {
    return body;
  }

  /** A field for each of these attributes. */
  public void attributes(Tag tag, List<Parameter> declared) {
    attributes(tag, "", declared);
  }

  /** The whole form of an element. */
  public void element(Tag element, ElementType type) {
    settings(element, type);
    sheet.append(
        () ->
            Widgets.heading(
                body, "About this " + type.declaration().label().toLowerCase(Locale.ROOT)));
    field(Attributes.ID, () -> new IdField(body, document, element, refresh));
    attributes(
        element,
        List.of(
            text(Attributes.NAME, "Name", "What results and reports call it."),
            text("note", "Note", "")));
  }

  /** All of an element's form but its id, name and note. */
  public void settings(Tag element, ElementType type) {
    kind(element, type);
    content(element, type, "");
    type.rows().forEach(row -> rows(element, row));
    type.slots().forEach(slot -> slot(element, slot));
  }

  /**
   * The fields of a new element: its references, parameters and rows, without its kind and its
   * slots.
   */
  public void inputs(Tag element, ElementType type) {
    content(element, type, "");
    type.rows().stream()
        .filter(
            row -> !Attributes.children(element, row.tag()).isEmpty() || !type.kindAsAttributes())
        .forEach(row -> rows(element, row));
  }

  /** The kind of an element, and a plain box for each parameter that has no default. */
  public void knownParameters(Tag element, ElementType type) {
    kind(element, type);
    TagSetting.kind(element).map(Declaration::parameters).orElse(List.of()).stream()
        .filter(
            declared ->
                declared.role() != Parameter.Role.OPTIONAL
                    && declared.defaultText().isEmpty()
                    && !isDropped(element, type, declared))
        .forEach(
            declared ->
                field(
                    declared.name(),
                    () -> {
                      FieldBinding binding =
                          FieldBinding.parameter(document, element, "", declared);
                      return declared.role() == Parameter.Role.FINDABLE
                          ? new TextField(body, binding)
                          : FormField.of(body, binding);
                    }));
  }

  /** Whether a kind does without a parameter by default, as without the effect of a covariate. */
  private static boolean isDropped(Tag element, ElementType type, Parameter declared) {
    try {
      return declared.role() == Parameter.Role.FINDABLE
          && InstalledKinds.installed(type).stream()
              .filter(kind -> kind.name().equals(Attributes.get(element, Attributes.KIND)))
              .flatMap(
                  kind ->
                      kind
                          .kind()
                          .complete(Settings.defaults(kind.kind().declaration()))
                          .unknowns()
                          .stream())
              .noneMatch(unknown -> unknown.parameter().name().equals(declared.name()));
    } catch (Problem needsOtherInputs) {
      return false;
    }
  }

  /** A heading between fields. */
  public void heading(String text) {
    sheet.append(() -> Widgets.heading(body, text));
  }

  private void content(Tag tag, ElementType type, String prefix) {
    List<Parameter> attributes = new ArrayList<>(type.declaration().parameters());
    List<Parameter> parameters = new ArrayList<>();
    (type.kindAsAttributes() ? attributes : parameters)
        .addAll(TagSetting.kind(tag).map(Declaration::parameters).orElse(List.of()));
    parameters.addAll(type.parameters());
    attributes.addAll(
        undeclared(
            Tags.attributes(tag).keySet().stream()
                .filter(name -> !COMMON.contains(name) && !name.contains(":")),
            attributes));
    parameters.addAll(
        undeclared(
            Attributes.children(tag, Spec.PARAMETER).stream()
                .map(listed -> Attributes.get(listed, Attributes.NAME).strip()),
            parameters));
    attributes(tag, prefix, attributes);
    parameters.forEach(
        parameter -> field(FieldBinding.parameter(document, tag, prefix, parameter)));
  }

  /**
   * Plain boxes for what is misspelt or belongs to a missing plug-in, so that nothing is hidden.
   */
  private static List<Parameter> undeclared(Stream<String> names, List<Parameter> declared) {
    return names
        .distinct()
        .filter(name -> declared.stream().noneMatch(known -> known.name().equals(name)))
        .map(
            name ->
                text(
                    name,
                    name,
                    "No installed plug-in declares this. It is kept as typed; empty it to remove"
                        + " it."))
        .toList();
  }

  private void attributes(Tag tag, String prefix, List<Parameter> declared) {
    declared.forEach(parameter -> field(FieldBinding.attribute(document, tag, prefix, parameter)));
  }

  /**
   * The choice of a kind, or of none, for an element that is still to be placed in a study: its
   * parameters and its slots, without its references.
   */
  public void optionalElement(Tag parent, ElementType type) {
    chooseKind(parent, type)
        .ifPresent(
            tag -> {
              TagSetting.kind(tag)
                  .map(Declaration::parameters)
                  .orElse(List.of())
                  .forEach(
                      each -> field(FieldBinding.parameter(document, tag, type.tag() + ".", each)));
              type.slots().forEach(slot -> slot(tag, slot));
            });
  }

  private void kind(Tag element, ElementType type) {
    if (type.kinds().isPresent()) {
      Parameter kind =
          Parameter.of(
              Parameter.Type.TEXT,
              Attributes.KIND,
              "Kind",
              TagSetting.kind(element).map(Declaration::description).orElse(""));
      field(
          Attributes.KIND,
          () ->
              ChoiceField.ofKinds(
                  body,
                  FieldBinding.attribute(document, element, "", kind),
                  type,
                  name -> edits.setKind(element, type, name)));
    }
  }

  private void slot(Tag element, ElementType slot) {
    chooseKind(element, slot).ifPresent(tag -> content(tag, slot, slot.tag() + "."));
  }

  /** Offers the kinds of a slot, and returns the tag that fills it. */
  private Optional<Tag> chooseKind(Tag element, ElementType slot) {
    Optional<Tag> filled = Attributes.children(element, slot.tag()).stream().findFirst();
    String meaning =
        filled.flatMap(tag -> TagSetting.kind(tag)).orElse(slot.declaration()).description();
    String prefix = slot.tag() + ".";
    rule();
    FieldBinding kind =
        new FieldBinding(
            document,
            element,
            prefix + Attributes.KIND,
            text(Attributes.KIND, slot.declaration().label(), meaning),
            () -> filled.map(tag -> Attributes.get(tag, Attributes.KIND)).orElse(""),
            name -> {});
    field(
        kind.field(),
        () -> ChoiceField.ofKinds(body, kind, slot, name -> edits.setSlot(element, slot, name)));
    return filled;
  }

  private void rows(Tag element, ElementType row) {
    Declaration declaration = row.declaration();
    if (!row.parameters().isEmpty()) {
      String help =
          declaration.description()
              + " Double-click a cell to edit it, and enter \""
              + RowSheet.FIND
              + "\" to have a setting optimised. Rows can be pasted from a spreadsheet, with their headings.";
      FieldBinding table =
          new FieldBinding(
              document,
              element,
              row.tag() + "s",
              text(row.tag(), declaration.label() + "s", help),
              () -> "",
              any -> {});
      if (!Attributes.children(element, row.tag()).isEmpty() || isComposite(element)) {
        field(table.field(), () -> new RowTable(body, table, row));
      }
      return;
    }
    String noun = declaration.label().toLowerCase(Locale.ROOT);
    sheet.append(() -> Widgets.heading(body, declaration.label() + "s"));
    sheet.append(() -> Widgets.help(body, declaration.description()));
    for (Tag tag : Attributes.children(element, row.tag())) {
      content(tag, row, row.tag() + ".");
      link("Remove this " + noun, () -> edits.delete(List.of(tag)));
      rule();
    }
    link(
        (noun.matches("[aeiou].*") ? "Add an " : "Add a ") + noun,
        () -> edits.addRow(element, row));
  }

  /** Only a policy that is made of tasks, crews and stocks is offered tables for them. */
  private static boolean isComposite(Tag element) {
    return InstalledKinds.installed(ElementTypes.POLICY).stream()
        .anyMatch(
            kind ->
                kind.name().equals(Attributes.get(element, Attributes.KIND).strip())
                    && kind.kind().as(CompositePolicyKind.class).isPresent());
  }

  private void field(FieldBinding binding) {
    field(binding.field(), () -> FormField.of(body, binding));
  }

  private void field(String name, Supplier<FormField> make) {
    names.add(name);
    sheet.append(() -> made.accept(make.get()));
  }

  private void link(String text, Runnable action) {
    sheet.append(() -> Widgets.link(body, text, action).setLayoutData(Widgets.line(body, 2)));
  }

  private void rule() {
    sheet.append(
        () -> new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL).setLayoutData(Widgets.line(body, 6)));
  }

  private static Parameter text(String name, String label, String meaning) {
    return Parameter.of(Parameter.Type.TEXT, name, label, meaning).optional();
  }
}
