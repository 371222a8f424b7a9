package org.wearbench.engine.rows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Values;
import org.wearbench.engine.ValidatedTag;
import org.wearbench.model.Attributes;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Characters;
import org.wearbench.model.study.Tag;

/**
 * Names rows to leave out by what they hold, so that it still means the same rows when the file is
 * sorted, extended or embedded.
 *
 * @param unit the unit's name, or the empty text
 * @param where the texts that further columns must hold, by their names
 */
public record Exclusion(
    String unit, OptionalDouble time, Map<String, String> where, String reason) {
  /** Its tag inside a dataset. */
  public static final String TAG = "exclude";

  static final String UNIT = "unit";
  static final String TIME = "time";
  private static final String WHERE = "where";
  private static final String REASON = "reason";

  /** Copies the map, in its order. */
  public Exclusion {
    where = Collections.unmodifiableMap(new LinkedHashMap<>(where));
  }

  /** Those of a dataset. */
  public static List<Exclusion> of(ValidatedTag dataset) {
    return dataset.inner(TAG).stream().map(ValidatedTag::attributes).map(Exclusion::read).toList();
  }

  private static Exclusion read(Values attributes) {
    Map<String, String> where = new LinkedHashMap<>();
    // A backslash keeps the next character, which may be a separator, as text.
    for (String condition :
        attributes.optionalText(WHERE).map(text -> split(text, ';')).orElse(List.of())) {
      List<String> sides = split(condition, '=');
      if (sides.size() == 2) {
        where.put(unescaped(sides.get(0)), unescaped(sides.get(1)));
      } else if (!condition.isBlank()) {
        throw new Problem(
            TAG + "." + WHERE,
            "\""
                + condition.strip()
                + "\" is not a column with its entry. Write it as in event=failed; mode=seal.");
      }
    }
    Exclusion read =
        new Exclusion(
            attributes.optionalText(UNIT).orElse(""),
            attributes.optionalNumber(TIME),
            where,
            attributes.text(REASON));
    if (read.unit.isEmpty() && !read.isOfRow()) {
      throw new Problem(
          TAG + "." + UNIT, "An exclusion names no row. Give it a unit, a time, or both.");
    }
    return read;
  }

  /** Whether it means one row, and not a whole unit. */
  public boolean isOfRow() {
    return time.isPresent() || !where.isEmpty();
  }

  /** Writes it into a dataset, with a reason. */
  public void appendTo(Tag dataset, String why) {
    Tag tag = Tags.create(dataset, TAG);
    Attributes.set(tag, UNIT, unit);
    time.ifPresent(age -> Attributes.set(tag, TIME, Digits.exact(age)));
    Attributes.set(
        tag,
        WHERE,
        where.entrySet().stream()
            .map(each -> escaped(each.getKey()) + "=" + escaped(each.getValue()))
            .collect(Collectors.joining("; ")));
    Attributes.set(tag, REASON, why);
    // Above embedded rows, where a reviewer sees it.
    dataset
        .getChildren()
        .add(
            (int)
                dataset.getChildren().stream()
                    .takeWhile(node -> !(node instanceof Characters))
                    .count(),
            tag);
  }

  /** What it names: "unit P3, time 12". */
  public String words() {
    List<String> parts = new ArrayList<>();
    if (!unit.isEmpty()) {
      parts.add("unit " + unit);
    }
    time.ifPresent(age -> parts.add("time " + Digits.exact(age)));
    where.forEach((column, text) -> parts.add(column + " " + text));
    return String.join(", ", parts);
  }

  private static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.charAt(at) == separator) {
        parts.add(text.substring(start, at));
        start = at + 1;
      }
    }
    parts.add(text.substring(start));
    return parts;
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\;=]", "\\\\$0");
  }

  private static String unescaped(String text) {
    return text.strip().replaceAll("\\\\(.)", "$1");
  }
}
