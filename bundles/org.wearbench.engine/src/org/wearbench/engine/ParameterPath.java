package org.wearbench.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Value;
import org.wearbench.model.format.Literals;

/**
 * What a path such as {@code liner.shocks.level} or {@code plan.fitters.size} names.
 *
 * @param holder the element, or the slot or the named row inside it
 */
record ParameterPath(Spec element, Spec holder, Parameter parameter, boolean attribute) {
  static ParameterPath of(String path, DependencyGraph graph, Catalogue catalogue) {
    String id =
        graph.ids().stream()
            .filter(known -> path.startsWith(known + "."))
            .max(Comparator.comparingInt(String::length))
            .orElseThrow(
                () ->
                    new Problem(
                        "\""
                            + path
                            + "\" names nothing in the study. Write an id, a dot and a name, as in site.inspection. "
                            + Names.suggest(path.split("\\.", -1)[0], graph.ids())));
    Spec element = graph.spec(id);
    String rest = path.substring(id.length() + 1);
    int dot = rest.lastIndexOf('.');
    Optional<Spec> row =
        element.children().stream()
            .filter(
                child ->
                    dot > 0
                        && !child.tag().equals(Spec.PARAMETER)
                        && child.attribute("name").equals(Optional.of(rest.substring(0, dot))))
            .findFirst();
    String[] steps =
        row.map(named -> new String[] {named.tag(), rest.substring(dot + 1)})
            .orElseGet(() -> rest.split("\\.", 2));
    Supplier<Problem> nothing =
        () ->
            new Problem(
                "\""
                    + path
                    + "\" names nothing: \""
                    + id
                    + "\" has no <"
                    + steps[0]
                    + ">. Correct the path.");
    ElementType outer = ElementTypes.of(element.tag()).orElseThrow(nothing);
    ElementType type = steps.length == 1 ? outer : outer.inner(steps[0]).orElseThrow(nothing);
    Spec holder =
        steps.length == 1
            ? element
            : row.or(() -> element.child(steps[0])).orElse(Spec.empty(steps[0]));
    String name = steps[steps.length - 1];
    if (name.equals("kind") && type.kinds().isPresent()) {
      return new ParameterPath(element, holder, ElementTypes.text(name, "Kind", ""), true);
    }
    if (holder.attributes().isEmpty()) {
      throw nothing.get();
    }
    Optional<Declaration> kind =
        ValidatedTag.kindOf(holder, type, catalogue)
            .map(installed -> installed.kind().declaration());
    List<Parameter> attributes = ValidatedTag.attributesOf(type, kind);
    List<Parameter> all =
        Stream.of(
                attributes, kind.map(Declaration::parameters).orElse(List.of()), type.parameters())
            .flatMap(List::stream)
            .toList();
    Parameter parameter =
        all.stream()
            .filter(known -> known.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new Problem(
                        "\""
                            + path
                            + "\" names nothing: there is no \""
                            + name
                            + "\" there. "
                            + Names.suggest(name, all.stream().map(Parameter::name).toList())));
    return new ParameterPath(element, holder, parameter, attributes.contains(parameter)).asNumber();
  }

  /**
   * A duration is a number or the id of a law. While it is a number, it can be varied like any
   * other.
   */
  private ParameterPath asNumber() {
    if (parameter.type() != Parameter.Type.TEXT
        || parameter.choices().isEmpty()
        || value().flatMap(text -> Literals.number(text.text())).isEmpty()) {
      return this;
    }
    Parameter number =
        Parameter.number(parameter.name(), parameter.label(), parameter.meaning())
            .in(parameter.domain())
            .unit(parameter.unit());
    return new ParameterPath(
        element, holder, parameter.defaultText().map(number::byDefault).orElse(number), attribute);
  }

  Optional<Value> value() {
    Optional<Spec> listed = holder.parameter(parameter.name());
    Optional<String> text =
        attribute
            ? holder.attribute(parameter.name())
            : listed.flatMap(tag -> tag.attribute("value"));
    return (listed.isPresent() ? text : text.or(parameter::defaultText)).map(parameter::parse);
  }

  /** The element with this text in place. */
  Spec with(String text) {
    Spec listed =
        holder
            .parameter(parameter.name())
            .orElse(Spec.empty(Spec.PARAMETER).with("name", parameter.name()));
    Spec changed =
        attribute
            ? holder.with(parameter.name(), text)
            : holder.replacing(listed, listed.with("value", text));
    return holder.equals(element) ? changed : element.replacing(holder, changed);
  }
}
