package org.wearbench.engine.firststudy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.wearbench.engine.Spec;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;

/**
 * What the user wants in a first study, beyond what its data suggest. Each is written as in a
 * study, but needs no id and no reference to the data or the subject.
 *
 * @param process the model, in place of those that would be tried. Without a kind it is the first
 *     of them, which suits a choice of estimator alone.
 */
public record Choices(Optional<Spec> process, List<Spec> analyses) {
  /** Nothing. */
  public static final Choices NONE = new Choices(Optional.empty(), List.of());

  private static final Pattern SETTING = Pattern.compile("\\s+(?=[a-z][A-Za-z0-9]*=)");
  private static final Set<String> REFERENCES = Set.of("subject", "dataset");

  /** Copies the list. */
  public Choices {
    analyses = List.copyOf(analyses);
  }

  /**
   * Choices in words: each is a kind, then its parameters as {@code name=value}. One with nothing
   * after the sign is to be found.
   */
  public static Choices parse(
      Optional<String> model, Optional<String> estimator, List<String> analyses) {
    Optional<Spec> process = model.map(words -> element("process", words));
    if (estimator.isPresent()) {
      Spec slot = element("estimator", estimator.get());
      process = Optional.of(process.orElse(Spec.empty("process")).replacing(slot, slot));
    }
    return new Choices(
        process, analyses.stream().map(words -> element("analysis", words)).toList());
  }

  private static Spec element(String tag, String words) {
    String[] parts = SETTING.split(words.strip());
    Map<String, String> attributes = new LinkedHashMap<>(Map.of("kind", parts[0]));
    List<Spec> parameters = new ArrayList<>();
    for (int i = 1; i < parts.length; i++) {
      String[] pair = parts[i].split("=", 2);
      if (REFERENCES.contains(pair[0])) {
        attributes.put(pair[0], pair[1]);
      } else {
        Spec parameter = Spec.empty(Spec.PARAMETER).with("name", pair[0]);
        parameters.add(pair[1].isEmpty() ? parameter : parameter.with("value", pair[1]));
      }
    }
    return new Spec(tag, attributes, parameters, "", 0);
  }

  /** Writes the attributes and the inner tags of a choice into a tag. */
  static void copy(Spec choice, Tag tag) {
    choice.attributes().forEach((name, value) -> Tags.set(tag, name, Tags.writable(value)));
    choice.children().forEach(child -> copy(child, Tags.append(tag, child.tag())));
  }
}
