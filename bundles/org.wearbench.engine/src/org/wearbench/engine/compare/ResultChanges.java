package org.wearbench.engine.compare;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.review.Tolerances;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.RowText;

/** Compares the results that two studies have saved, and then their decisions. */
final class ResultChanges {
  /** Estimates this many standard errors apart are set apart as no news. */
  private static final double FIT_ERRORS = 1;

  private final SavedResults older;
  private final SavedResults newer;
  private final ChangeLog log;

  /** For each element, whether all its values are within their errors. */
  private final Map<String, Boolean> onlyNoise = new HashMap<>();

  ResultChanges(SavedResults older, SavedResults newer, ChangeLog log) {
    this.older = older;
    this.newer = newer;
    this.log = log;
  }

  void compare() {
    if (older.isEmpty() || newer.isEmpty()) {
      boolean neither = older.isEmpty() && newer.isEmpty();
      log.add(
          neither ? ChangeTopic.REMARKS : ChangeTopic.RESULTS,
          (neither
                  ? "Neither study has"
                  : older.isEmpty() ? "Only the new study has" : "Only the old study has")
              + " saved results. To compare results and decisions, save them in both.");
      return;
    }
    standing("old", older);
    standing("new", newer);
    Map<String, ElementResult> before =
        ChangeLog.index(older.result().elements(), ElementResult::id);
    Map<String, ElementResult> after =
        ChangeLog.index(newer.result().elements(), ElementResult::id);
    for (String id : ChangeLog.union(before.keySet(), after.keySet())) {
      ElementResult old = before.get(id);
      ElementResult now = after.get(id);
      if (old != null && now != null) {
        element(old, now);
      } else {
        log.add(
            ChangeTopic.RESULTS,
            id + ": only the " + (old == null ? "new" : "old") + " study has a result.");
      }
    }
    Map<List<String>, Comparison> was =
        ChangeLog.index(older.result().comparisons(), SavedResults::key);
    Map<List<String>, Comparison> is =
        ChangeLog.index(newer.result().comparisons(), SavedResults::key);
    ChangeLog.union(was.keySet(), is.keySet())
        .forEach(
            key ->
                decision(
                    key.get(0) + " at the prices " + key.get(1), find(was, key), find(is, key)));
  }

  private static Optional<Comparison> find(Map<List<String>, Comparison> all, List<String> key) {
    Comparison found = all.get(key);
    return found == null ? Optional.empty() : Optional.of(found);
  }

  private void standing(String which, SavedResults saved) {
    List<String> unsound =
        saved.result().elements().stream()
            .map(ElementResult::id)
            .filter(id -> !saved.standing(id).holds())
            .toList();
    if (!unsound.isEmpty()) {
      log.add(
          ChangeTopic.REMARKS,
          "In the "
              + which
              + " study, these saved results are out of date or edited: "
              + String.join(", ", unsound)
              + ".");
    }
  }

  private void element(ElementResult old, ElementResult now) {
    String name = ChangeLog.name(now.element());
    Result before = old.result();
    Result after = now.result();
    if (before.failed() != after.failed()) {
      log.add(
          ChangeTopic.RESULTS,
          name
              + (after.failed()
                  ? ": it fails now. " + String.join(" ", after.messages(Message.Severity.ERROR))
                  : ": it no longer fails."));
      return;
    }
    // The first release did not mark simulated values, but a policy has no other standard errors.
    boolean policy = now.element().type().equals(ElementTypes.POLICY.tag());
    Set<ChangeTopic> moved = values(name, before, after, policy);
    boolean noise = moved.equals(Set.of(ChangeTopic.WITHIN_ERROR));
    onlyNoise.put(now.id(), noise || moved.isEmpty());
    // A dataset's other items only tell how its rows were read.
    if (!now.element().type().equals(ElementTypes.DATASET.tag())) {
      rest(
          name,
          before,
          after,
          noise ? ChangeTopic.WITHIN_ERROR : ChangeTopic.RESULTS,
          moved.isEmpty());
      messages(
          name,
          before,
          after,
          Message.Severity.FINDING,
          noise ? ChangeTopic.WITHIN_ERROR : ChangeTopic.RESULTS);
      messages(
          name,
          before,
          after,
          Message.Severity.WARNING,
          noise ? ChangeTopic.WITHIN_ERROR : ChangeTopic.RESULTS);
    }
  }

  /** Returns the topics under which any were noted. */
  private Set<ChangeTopic> values(String name, Result before, Result after, boolean simulated) {
    Set<ChangeTopic> topics = EnumSet.noneOf(ChangeTopic.class);
    Map<String, Quantity> was = ChangeLog.index(before.values(), Quantity::name);
    Map<String, Quantity> is = ChangeLog.index(after.values(), Quantity::name);
    for (String key : ChangeLog.union(was.keySet(), is.keySet())) {
      Quantity old = was.get(key);
      Quantity now = is.get(key);
      if (old == null || now == null) {
        topics.add(ChangeTopic.RESULTS);
        log.add(
            ChangeTopic.RESULTS,
            name
                + ": "
                + key
                + " was "
                + (old == null ? "not given" : show(old))
                + ", and is "
                + (now == null ? "not given" : show(now))
                + ".");
      } else if (!Tolerances.same(old.value(), now.value()) || !old.unit().equals(now.unit())) {
        ChangeTopic topic = topic(old, now, simulated);
        double share = now.value() / old.value() - 1;
        topics.add(topic);
        log.add(
            topic,
            name
                + ": "
                + key
                + " was "
                + show(old)
                + ", and is "
                + show(now)
                + (Double.isFinite(share) && old.value() > 0
                    ? " (" + (share > 0 ? "+" : "") + Digits.percent(share) + ")."
                    : "."));
      } else if (!range(old).equals(range(now))) {
        topics.add(ChangeTopic.RESULTS);
        log.add(
            ChangeTopic.RESULTS,
            name
                + ": the interval of "
                + key
                + " was "
                + range(old)
                + ", and is "
                + range(now)
                + ".");
      }
    }
    return topics;
  }

  private static ChangeTopic topic(Quantity old, Quantity now, boolean simulated) {
    double bounds = old.error().orElse(0) + now.error().orElse(0);
    double spread = Math.hypot(old.standardError().orElse(0), now.standardError().orElse(0));
    double noise =
        simulated || old.simulated() || now.simulated() ? Tolerances.STANDARD_ERRORS * spread : 0;
    if (!old.unit().equals(now.unit())) {
      return ChangeTopic.RESULTS;
    }
    if (Tolerances.within(old.value(), now.value(), bounds + noise)) {
      return ChangeTopic.WITHIN_ERROR;
    }
    return Tolerances.within(old.value(), now.value(), bounds + FIT_ERRORS * spread)
        ? ChangeTopic.WITHIN_FIT
        : ChangeTopic.RESULTS;
  }

  /**
   * Names the tables and charts that changed.
   *
   * @param unexplained whether no value has changed, so that the first cell that has is worth
   *     showing
   */
  private void rest(
      String name, Result before, Result after, ChangeTopic topic, boolean unexplained) {
    List<String> items = new ArrayList<>();
    for (String key :
        ChangeLog.union(
            before.tables().stream().map(Table::name).toList(),
            after.tables().stream().map(Table::name).toList())) {
      Optional<Table> old = before.table(key);
      Optional<Table> now = after.table(key);
      (old.isPresent() && now.isPresent()
              ? firstChange(old.get(), now.get())
              : Optional.of(old.isPresent() ? "removed" : "added"))
          .ifPresent(
              change -> items.add("the table " + key + (unexplained ? " (" + change + ")" : "")));
    }
    ChangeLog.union(
            before.charts().stream().map(Chart::name).toList(),
            after.charts().stream().map(Chart::name).toList())
        .stream()
        .filter(
            key ->
                before
                    .chart(key)
                    .flatMap(old -> after.chart(key).filter(now -> Tolerances.same(old, now)))
                    .isEmpty())
        .forEach(key -> items.add("the chart " + key));
    if (!items.isEmpty()) {
      log.add(topic, name + ": changes in " + String.join(", ", items) + ".");
    }
  }

  private static Optional<String> firstChange(Table old, Table now) {
    if (old.rows().size() != now.rows().size() || !old.columns().equals(now.columns())) {
      return Optional.of("other rows or columns");
    }
    for (int row = 0; row < now.rows().size(); row++) {
      for (int column = 0; column < now.columns().size(); column++) {
        Cell was = old.rows().get(row).get(column);
        Cell is = now.rows().get(row).get(column);
        if (was instanceof Cell.Figure one && is instanceof Cell.Figure other
            ? !Tolerances.same(one.value(), other.value())
            : !was.equals(is)) {
          return Optional.of(
              "in row "
                  + (row + 1)
                  + ", "
                  + now.columns().get(column).name()
                  + " was "
                  + RowText.of(was)
                  + ", and is "
                  + RowText.of(is));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A message that comes or goes is always a difference. One that is only restated goes under the
   * topic.
   */
  private void messages(
      String name, Result before, Result after, Message.Severity severity, ChangeTopic topic) {
    for (Message now : after.messages()) {
      if (now.severity() == severity && !before.messages(severity).contains(now.text())) {
        boolean known = has(before, now);
        log.add(
            known ? topic : ChangeTopic.RESULTS,
            name
                + (known
                    ? ": a " + severity.word() + " now reads: "
                    : ": new " + severity.word() + ": ")
                + now.text());
      }
    }
    before.messages().stream()
        .filter(old -> old.severity() == severity && !has(after, old))
        .forEach(
            old ->
                log.add(
                    ChangeTopic.RESULTS,
                    name + ": this " + severity.word() + " is gone: " + old.text()));
  }

  private static boolean has(Result result, Message wanted) {
    return result.messages().stream()
        .anyMatch(
            each ->
                each.severity() == wanted.severity()
                    && (each.key().equals(wanted.key()) || each.text().equals(wanted.text())));
  }

  private void decision(String name, Optional<Comparison> before, Optional<Comparison> after) {
    boolean sameWinner = winner(before).equals(winner(after));
    boolean restated = !advice(before).equals(advice(after));
    List<String> policies = after.map(Comparison::policies).orElse(List.of());

    boolean noise =
        sameWinner
            && log.has(ChangeTopic.WITHIN_ERROR)
            && policies.stream().allMatch(id -> onlyNoise.getOrDefault(id, false));
    ChangeTopic topic = noise ? ChangeTopic.WITHIN_ERROR : ChangeTopic.DECISION;
    if (!sameWinner) {
      log.add(
          topic,
          name + ": the cheapest policy was " + winner(before) + ", and is " + winner(after) + ".");
    }
    if (restated) {
      log.add(
          topic,
          name
              + (sameWinner ? ": the cheapest policy is still " + winner(after) + ". The" : ": the")
              + " advice was: "
              + advice(before));
      log.add(topic, name + ": the advice is: " + advice(after));
    }
    if (before.isPresent() && after.isPresent()) {
      Result old = before.get().result();
      Result now = after.get().result();
      if (!restated) {
        values(name, old, now, false);
        rest(name, old, now, topic, true);
      }
      messages(name, old, now, Message.Severity.WARNING, topic);
    }
  }

  private static String winner(Optional<Comparison> comparison) {
    return comparison.flatMap(found -> found.policies().stream().findFirst()).orElse("none");
  }

  private static String advice(Optional<Comparison> comparison) {
    return comparison
        .map(found -> String.join(" ", found.result().messages(Message.Severity.FINDING)))
        .orElse("none.");
  }

  private static String show(Quantity value) {
    return (Digits.of(value.value(), 7) + " " + value.unit()).strip();
  }

  private static String range(Quantity value) {
    return value
        .interval()
        .map(range -> Digits.of(range.lower(), 5) + " to " + Digits.of(range.upper(), 5))
        .orElse("not given");
  }
}
