package org.wearbench.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;

/** An immutable copy of a tag, which a run can read while the document is being edited. */
public record Spec(
    String tag, Map<String, String> attributes, List<Spec> children, String text, int line) {
  /** The tag of a kind's parameters. */
  public static final String PARAMETER = "parameter";

  /** Copies the collections. */
  public Spec {
    attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
    children = List.copyOf(children);
  }

  /** A copy of a tag and all that it holds, comments apart. */
  public static Spec of(Tag tag) {
    return new Spec(
        Tags.name(tag),
        Tags.attributes(tag),
        Tags.children(tag).stream().map(Spec::of).toList(),
        Tags.text(tag),
        tag.getLine());
  }

  /** An empty tag. */
  public static Spec empty(String tag) {
    return new Spec(tag, Map.of(), List.of(), "", 0);
  }

  /** An attribute, unless it is absent or blank. */
  public Optional<String> attribute(String name) {
    return Optional.of(attributes.getOrDefault(name, "").strip()).filter(value -> !value.isEmpty());
  }

  /** The id, or the empty text. */
  public String id() {
    return attribute("id").orElse("");
  }

  /** The element as results show it. */
  public ElementInfo info() {
    String contents = contents();
    return new ElementInfo(
        id(), tag, (contents.isEmpty() ? this : with(ElementInfo.CONTENTS, contents)).attributes());
  }

  /** The children with this tag. */
  public List<Spec> children(String name) {
    return children.stream().filter(child -> child.tag.equals(name)).toList();
  }

  /** The first child with this tag. */
  public Optional<Spec> child(String name) {
    return children(name).stream().findFirst();
  }

  /** The parameter of this name. */
  public Optional<Spec> parameter(String name) {
    return children(PARAMETER).stream()
        .filter(child -> child.attribute("name").equals(Optional.of(name)))
        .findFirst();
  }

  /**
   * The tags inside it in one line, for a person: "limit = 7.5; shocks (kind: two-level; level =
   * 20)".
   */
  private String contents() {
    return children.stream().map(Spec::inOneLine).collect(Collectors.joining("; "));
  }

  private String inOneLine() {
    boolean parameter = tag.equals(PARAMETER);
    String details =
        Stream.concat(
                attributes.entrySet().stream()
                    .filter(
                        entry -> !parameter || !List.of("name", "value").contains(entry.getKey()))
                    .map(entry -> entry.getKey() + ": " + entry.getValue()),
                children.stream().map(Spec::inOneLine))
            .collect(Collectors.joining("; "));
    String head =
        parameter
            ? attribute("name").orElse("")
                + attribute("value").map(value -> " = " + value).orElse(" to find")
            : tag;
    return details.isEmpty() ? head : head + " (" + details + ")";
  }

  /** With an attribute set. */
  public Spec with(String name, String value) {
    Map<String, String> changed = new LinkedHashMap<>(attributes);
    changed.put(name, value);
    return new Spec(tag, changed, children, text, line);
  }

  /** With a child in place of another, or added if that one is not there. */
  public Spec replacing(Spec old, Spec child) {
    List<Spec> changed = new ArrayList<>(children);
    int place = changed.indexOf(old);
    if (place < 0) {
      changed.add(child);
    } else {
      changed.set(place, child);
    }
    return new Spec(tag, attributes, changed, text, line);
  }
}
