package org.wearbench.engine.compare;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;

/** Compares what two studies set. Order, comments and the spelling of numbers do not count. */
final class InputChanges {
  /** The attributes that tell a repeated tag from its fellows, the most telling first. */
  private static final List<String> KEYS = List.of("id", "name", "subject");

  private static final Pattern WORDING = Pattern.compile("(.* )?(name|note)");
  private static final Pattern GAP = Pattern.compile("\\s+|(?=;)|(?<=;)");

  private final DataChanges data;
  private final ChangeLog log;

  InputChanges(DataChanges data, ChangeLog log) {
    this.data = data;
    this.log = log;
  }

  void compare(StudySpec older, StudySpec newer) {
    settings("The study", settings(older), settings(newer), ChangeTopic.STUDY);
    Map<String, Spec> before = ChangeLog.index(older.elements(), Spec::id);
    Map<String, Spec> after = ChangeLog.index(newer.elements(), Spec::id);
    for (String id : ChangeLog.union(before.keySet(), after.keySet())) {
      Spec old = before.get(id);
      Spec now = after.get(id);
      if (old != null && now != null && old.tag().equals(now.tag())) {
        element(old, now);
      } else {
        Stream.ofNullable(old).forEach(element -> whole(element, "removed"));
        Stream.ofNullable(now).forEach(element -> whole(element, "added"));
      }
    }
  }

  private void whole(Spec element, String fate) {
    log.add(
        ChangeTopic.of(element),
        ChangeLog.name(element.info())
            + ": this "
            + element.tag()
            + " is "
            + fate
            + ", with "
            + flat(element).entrySet().stream()
                .filter(entry -> !List.of("name", "note").contains(entry.getKey()))
                .map(entry -> entry.getKey() + " " + entry.getValue())
                .collect(Collectors.joining(", "))
            + ".");
  }

  private void element(Spec old, Spec now) {
    String name = ChangeLog.name(now.info());
    boolean sameRows = data.compare(old, now);
    if (sameRows && old.attribute("source").isPresent() != now.attribute("source").isPresent()) {
      // An export states anew how the rows are read.
      log.add(
          ChangeTopic.REMARKS,
          name + ": the rows are the same, in a file in one study and embedded in the other.");
    } else {
      settings(name, flat(old), flat(now), ChangeTopic.of(now));
    }
  }

  private void settings(
      String owner, Map<String, String> before, Map<String, String> after, ChangeTopic topic) {
    for (String key : ChangeLog.union(before.keySet(), after.keySet())) {
      String old = before.getOrDefault(key, "");
      String now = after.getOrDefault(key, "");
      boolean wording = WORDING.matcher(key).matches();
      if (wording ? !old.equals(now) : !spelled(old).equals(spelled(now))) {
        log.add(
            wording ? ChangeTopic.STUDY : topic,
            owner
                + ": "
                + key
                + " was "
                + (old.isEmpty() ? "not set" : old)
                + ", and is "
                + (now.isEmpty() ? "not set" : now)
                + ".");
      }
    }
  }

  /** The study's own attributes, and the tags that are neither elements nor results. */
  private static Map<String, String> settings(StudySpec study) {
    Spec root = study.root();
    Map<String, String> flat =
        flat(
            new Spec(
                root.tag(),
                root.attributes(),
                root.children().stream()
                    .filter(child -> child.id().isEmpty() && !child.tag().equals(StudySpec.RESULTS))
                    .toList(),
                "",
                0));
    flat.putIfAbsent("seed", Long.toString(study.seed()));
    return flat;
  }

  /** All that a tag sets, by names such as "shocks level". */
  private static Map<String, String> flat(Spec tag) {
    Map<String, String> flat = new LinkedHashMap<>();
    tag.attributes().keySet().stream()
        .filter(name -> !name.equals("id") && !name.startsWith("xmlns"))
        .forEach(name -> tag.attribute(name).ifPresent(value -> flat.put(name, value)));
    Map<String, Integer> seen = new HashMap<>();
    for (Spec child : tag.children()) {
      boolean parameter = child.tag().equals(Spec.PARAMETER);
      Optional<String> key =
          KEYS.stream().filter(name -> child.attribute(name).isPresent()).findFirst();
      String head =
          ((parameter ? "" : child.tag() + " ") + key.flatMap(child::attribute).orElse("")).strip();
      int copy = seen.merge(head, 1, Integer::sum);
      String path =
          (parameter && tag.attributes().containsKey(head) ? "parameter " : "")
              + head
              + (copy == 1 ? "" : " (" + copy + ")");
      Map<String, String> inner = flat(child);
      key.ifPresent(inner::remove);
      String value = parameter ? inner.remove("value") : null;
      if (parameter || inner.isEmpty()) {
        flat.put(path, value != null ? value : parameter ? "to be found" : "present");
      }
      if (!child.text().isBlank()) {
        inner.put("text", child.text().strip());
      }
      inner.forEach((name, text) -> flat.put(path + " " + name, text));
    }
    // The order of its parts matters to a structure such as a consecutive one.
    List<String> parts =
        tag.children("part").stream().flatMap(part -> part.attribute("subject").stream()).toList();
    if (parts.size() > 1) {
      flat.put("order of parts", String.join(" ", parts));
    }
    return flat;
  }

  private static List<String> spelled(String value) {
    return GAP.splitAsStream(value)
        .filter(word -> !word.isEmpty())
        .map(InputChanges::number)
        .toList();
  }

  private static String number(String word) {
    try {
      return new BigDecimal(word).stripTrailingZeros().toString();
    } catch (NumberFormatException other) {
      return word;
    }
  }
}
