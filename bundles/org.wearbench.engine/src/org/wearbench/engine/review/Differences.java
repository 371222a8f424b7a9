package org.wearbench.engine.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Spec;
import org.wearbench.engine.saved.ResultReader;
import org.wearbench.engine.saved.ResultWriter;

/**
 * Lists what differs between a saved result and a computed one. Both are compared as they would be
 * written.
 */
final class Differences {
  private static final int MOST_PER_ITEM = 5;
  private static final Set<String> LISTS =
      Set.of("value", "standardError", "error", "lower", "upper", "x", "y", "heights");
  private final double tolerance;
  private final List<String> found = new ArrayList<>();

  private Differences(double tolerance) {
    this.tolerance = tolerance;
  }

  /** A sentence for each difference. Numbers agree within a relative tolerance. */
  static List<String> between(Result saved, Result computed, double tolerance) {
    Map<String, Spec> before = items(saved);
    List<String> all = new ArrayList<>();
    items(computed)
        .forEach(
            (name, now) -> {
              Spec old = before.remove(name);
              if (old == null) {
                all.add(name + " is computed now, but is not among the saved results.");
              } else {
                Differences item = new Differences(tolerance);
                item.compare(name, old, now);
                all.addAll(item.found.subList(0, Math.min(MOST_PER_ITEM, item.found.size())));
                if (item.found.size() > MOST_PER_ITEM) {
                  all.add(
                      name
                          + " differs in "
                          + (item.found.size() - MOST_PER_ITEM)
                          + " more places.");
                }
              }
            });
    before.keySet().forEach(name -> all.add(name + " is saved, but is not computed now."));
    return all;
  }

  private static Map<String, Spec> items(Result result) {
    Map<String, Spec> items = new LinkedHashMap<>();
    for (Spec item : ResultWriter.write(result)) {
      items.put(
          item.tag().equals("message")
              ? "The " + ResultReader.text(item, "severity") + " \"" + item.text() + "\""
              : "The " + item.tag() + " " + ResultReader.text(item, "name"),
          item);
    }
    return items;
  }

  private void compare(String where, Spec saved, Spec now) {
    Set<String> names = new LinkedHashSet<>(now.attributes().keySet());
    names.addAll(saved.attributes().keySet());
    for (String name : names) {
      String place = name.equals("value") ? where : where + ", " + name;
      String old = ResultReader.text(saved, name);
      String fresh = ResultReader.text(now, name);
      if (name.equals("error") && isNegligible(saved) && isNegligible(now)) {
        continue;
      }
      if (LISTS.contains(name)) {
        lists(place, old, fresh);
      } else if (!old.equals(fresh)) {
        differ(place, '"' + old + '"', '"' + fresh + '"');
      }
    }
    lists(where, saved.text(), now.text());
    if (saved.children().size() != now.children().size()) {
      differ(where, "with " + saved.children().size() + " parts", "with " + now.children().size());
      return;
    }
    Map<String, Integer> counts = new HashMap<>();
    for (int i = 0; i < now.children().size(); i++) {
      Spec child = now.children().get(i);
      compare(
          where + ", " + child.tag() + " " + counts.merge(child.tag(), 1, Integer::sum),
          saved.children().get(i),
          child);
    }
  }

  /**
   * An error bound below the tolerance is mostly rounding, which differs from one machine to
   * another.
   */
  private boolean isNegligible(Spec value) {
    return value
        .attribute("error")
        .filter(
            error ->
                Double.parseDouble(error)
                    < tolerance * Math.abs(Double.parseDouble(ResultReader.text(value, "value"))))
        .isPresent();
  }

  private void lists(String where, String saved, String now) {
    if (saved.equals(now)) {
      return;
    }
    List<String> old = ResultReader.tokens(saved);
    List<String> fresh = ResultReader.tokens(now);
    if (old.size() != fresh.size()) {
      differ(where, "with " + old.size() + " entries", "with " + fresh.size());
      return;
    }
    for (int i = 0; i < old.size(); i++) {
      if (!agree(old.get(i), fresh.get(i))) {
        differ(old.size() == 1 ? where : where + ", entry " + (i + 1), old.get(i), fresh.get(i));
      }
    }
  }

  private boolean agree(String saved, String now) {
    if (saved.equals(now) || saved.startsWith("\"") || now.startsWith("\"")) {
      return saved.equals(now);
    }
    double old = Double.parseDouble(saved);
    double fresh = Double.parseDouble(now);
    return Math.abs(old - fresh) <= tolerance * Math.min(Math.abs(old), Math.abs(fresh));
  }

  private void differ(String where, String saved, String now) {
    found.add(where + ": saved " + saved + ", computed " + now + ".");
  }
}
