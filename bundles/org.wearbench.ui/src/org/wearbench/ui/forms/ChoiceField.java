package org.wearbench.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Method;
import org.wearbench.core.kind.Parameter;
import org.wearbench.engine.ElementType;
import org.wearbench.model.Attributes;
import org.wearbench.model.Tags;
import org.wearbench.ui.document.InstalledKinds;
import org.wearbench.ui.widgets.Widgets;

/** A word, a reference or a kind, chosen from a list. A value that is not on the list is kept. */
final class ChoiceField extends FormField {
  private record Option(String value, String label) {}

  /** The value of a line that only heads others. No attribute can hold it. */
  private static final String HEADING = "\0";

  private final Combo combo;
  private final Supplier<List<Option>> offered;
  private final String unlistedNote;
  private List<Option> options = List.of();

  private ChoiceField(
      Composite parent,
      FieldBinding binding,
      Supplier<List<Option>> offered,
      String unlistedNote,
      Consumer<String> choose) {
    super(parent, binding);
    this.offered = offered;
    this.unlistedNote = unlistedNote;
    combo = Widgets.choice(parent, binding.parameter().label());
    combo.setLayoutData(Widgets.wide(2));
    combo.addListener(
        SWT.Selection,
        event -> {
          String chosen = options.get(combo.getSelectionIndex()).value();
          // The choice may rebuild the form, and with it this list.
          Widgets.later(
              combo,
              () -> {
                if (chosen.equals(HEADING)) {
                  showValue(new FormFeedback(Units.NONE, List.of(), List.of()));
                } else if (!chosen.equals(value())) {
                  choose.accept(chosen);
                }
              });
        });
    finish();
  }

  static FormField ofWords(Composite parent, FieldBinding binding) {
    Parameter parameter = binding.parameter();
    List<Option> words =
        parameter.type() == Parameter.Type.FLAG
            ? List.of(new Option("false", "no"), new Option("true", "yes"))
            : parameter.choices().stream().map(word -> new Option(word, word)).toList();
    return new ChoiceField(
        parent,
        binding,
        () -> withNone(parameter, "automatic", words.stream()),
        "not known",
        binding::set);
  }

  static FormField ofElements(Composite parent, FieldBinding binding) {
    Parameter parameter = binding.parameter();
    return new ChoiceField(
        parent,
        binding,
        () ->
            withNone(
                parameter,
                "none",
                binding.document().elements().stream()
                    .filter(
                        tag ->
                            parameter.choices().contains(Tags.name(tag))
                                && !EcoreUtil.isAncestor(tag, binding.tag()))
                    .map(tag -> new Option(Attributes.id(tag), Attributes.label(tag)))),
        "missing",
        binding::set);
  }

  /** The kind of an element or of a slot, which may be left empty if the setting is optional. */
  static FormField ofKinds(
      Composite parent, FieldBinding binding, ElementType type, Consumer<String> choose) {
    List<Installed<?>> kinds = InstalledKinds.installed(type);
    String none =
        kinds.stream().anyMatch(kind -> kind.kind() instanceof Method) ? "automatic" : "none";
    List<Option> options = withNone(binding.parameter(), none, byQuestion(type, kinds));
    return new ChoiceField(parent, binding, () -> options, "not installed", choose);
  }

  private static Stream<Option> byQuestion(ElementType type, List<Installed<?>> kinds) {
    Map<String, List<Option>> groups = new TreeMap<>();
    kinds.forEach(
        kind ->
            groups
                .computeIfAbsent(InstalledKinds.heading(type, kind), heading -> new ArrayList<>())
                .add(new Option(kind.name(), InstalledKinds.label(kind))));
    return groups.entrySet().stream()
        .flatMap(
            group ->
                Stream.concat(
                    Stream.of(new Option(HEADING, "── " + group.getKey()))
                        .filter(any -> groups.size() > 1),
                    group.getValue().stream()));
  }

  private static List<Option> withNone(Parameter parameter, String none, Stream<Option> options) {
    boolean mayBeEmpty =
        parameter.role() != Parameter.Role.INPUT && parameter.defaultText().isEmpty();
    return (mayBeEmpty
            ? Stream.concat(Stream.of(new Option("", "(" + none + ")")), options)
            : options)
        .toList();
  }

  private String value() {
    return binding.text().isBlank()
        ? binding.parameter().defaultText().orElse("")
        : binding.text().strip();
  }

  @Override
  protected boolean showValue(FormFeedback feedback) {
    String value = value();
    options = new ArrayList<>(offered.get());
    if (options.stream().noneMatch(option -> option.value().equals(value))) {
      options.add(
          0,
          new Option(value, value.isEmpty() ? "(choose one)" : value + " (" + unlistedNote + ")"));
    }
    Widgets.offer(
        combo,
        options.stream().map(Option::label).toList(),
        options.stream().map(Option::value).toList().indexOf(value));
    return false;
  }

  @Override
  Control input() {
    return combo;
  }
}
