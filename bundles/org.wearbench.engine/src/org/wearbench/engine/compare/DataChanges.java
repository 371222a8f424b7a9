package org.wearbench.engine.compare;

import java.nio.file.Files;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Monitor;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Rows;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Engine;
import org.wearbench.engine.Fingerprints;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.engine.saved.Standing;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.RowText;

/** Compares the rows of two datasets, or else the text or the file that two elements hold. */
final class DataChanges {
  private static final int MOST_LISTED = 5;

  private final Version older;
  private final Version newer;
  private final ChangeLog log;

  private record Version(StudySpec study, StudyView view, SavedResults saved) {
    static Version of(StudySpec study, Catalogue catalogue, Monitor monitor) {
      return new Version(study, new Engine(catalogue).view(study, monitor), SavedResults.of(study));
    }

    Optional<Rows> rows(Spec element) {
      return element.tag().equals(ElementTypes.DATASET.tag()) && !view.result(element.id()).failed()
          ? Optional.of(view.model(element.id(), Dataset.class).asRows())
              .filter(rows -> rows.size() > 0)
          : Optional.empty();
    }

    boolean lacksFile(Spec element) {
      return element
          .attribute("source")
          .filter(source -> study.locate(source).filter(Files::isRegularFile).isEmpty())
          .isPresent();
    }

    /** The fingerprint that an element of this version would have in the other's settings. */
    String fingerprint(Spec element, Spec root) {
      return new Fingerprints(
              new StudySpec(
                  new Spec(root.tag(), root.attributes(), List.of(element), "", 0), study.file()))
          .of(element.id(), List.of());
    }

    Optional<String> savedFingerprint(Spec element) {
      return saved.result().element(element.id()).map(ElementResult::fingerprint);
    }
  }

  DataChanges(
      StudySpec older, StudySpec newer, Catalogue catalogue, Monitor monitor, ChangeLog log) {
    this.older = Version.of(older, catalogue, monitor);
    this.newer = Version.of(newer, catalogue, monitor);
    this.log = log;
  }

  /** Notes what changed, and returns whether both were read and have the same rows. */
  boolean compare(Spec old, Spec now) {
    if (Stream.of(old, now)
        .allMatch(element -> element.attribute("source").isEmpty() && element.text().isBlank())) {
      return false;
    }
    String name = ChangeLog.name(now.info());
    ChangeTopic topic = ChangeTopic.of(now);
    Optional<Rows> before = older.rows(old);
    Optional<Rows> after = newer.rows(now);
    boolean read = before.isPresent() && after.isPresent();
    if (read && !sameRows(name, before.get(), after.get())) {
      return false;
    }
    if (!read
        && !older.lacksFile(old)
        && !newer.lacksFile(now)
        && !older
            .fingerprint(content(old), older.study.root())
            .equals(newer.fingerprint(content(now), older.study.root()))) {
      log.add(topic, name + ": its rows or its file have changed.");
    } else if (savedFromOtherData(old, now)) {
      log.add(
          topic, name + ": its file was not the same when the two studies saved their results.");
    } else if (older.lacksFile(old) || newer.lacksFile(now)) {
      log.add(
          ChangeTopic.REMARKS,
          name + ": its file is not beside both studies, so the rows are not compared one by one.");
    }
    return read;
  }

  /**
   * Two versions in a repository name one file, of which only the saved fingerprints remember the
   * past.
   */
  private boolean savedFromOtherData(Spec old, Spec now) {
    Optional<String> before = older.savedFingerprint(old);
    if (before.isEmpty()
        || old.attribute("source").isEmpty()
        || now.attribute("source").isEmpty()
        || older.saved.standing(old.id()) == Standing.CURRENT
        || !older.saved.settingsHold(old.id())) {
      return false;
    }
    if (!newer.lacksFile(now)) {
      return !before
          .get()
          .equals(
              newer.fingerprint(
                  old.with("source", now.attribute("source").orElseThrow()), older.study.root()));
    }
    boolean sameSettings =
        older
            .fingerprint(old.with("source", ""), older.study.root())
            .equals(newer.fingerprint(now.with("source", ""), newer.study.root()));
    return sameSettings
        && newer.savedFingerprint(now).filter(after -> !after.equals(before.get())).isPresent();
  }

  /** An element with nothing but its text and its file. */
  private static Spec content(Spec element) {
    return new Spec(
        element.tag(),
        Map.of("id", element.id(), "source", element.attribute("source").orElse("")),
        List.of(),
        element.text().lines().map(String::strip).collect(Collectors.joining("\n")),
        0);
  }

  private boolean sameRows(String name, Rows before, Rows after) {
    List<String> oldColumns = RowText.keys(before);
    List<String> newColumns = RowText.keys(after);
    List<String> shared = newColumns.stream().filter(oldColumns::contains).toList();
    ChangeLog.union(oldColumns, newColumns).stream()
        .filter(column -> !shared.contains(column))
        .forEach(
            column ->
                log.add(
                    ChangeTopic.DATA,
                    name
                        + ": the column "
                        + column
                        + " is "
                        + (newColumns.contains(column) ? "added." : "removed.")));
    Map<String, Integer> surplus = new LinkedHashMap<>();
    RowText.lines(before, shared).forEach(line -> surplus.merge(line, -1, Integer::sum));
    RowText.lines(after, shared).forEach(line -> surplus.merge(line, 1, Integer::sum));
    surplus.values().removeIf(count -> count == 0);
    listed(name, surplus, -1, "removed or changed");
    listed(name, surplus, 1, "new");
    return surplus.isEmpty();
  }

  private void listed(String name, Map<String, Integer> surplus, int sign, String fate) {
    List<String> lines =
        surplus.entrySet().stream()
            .flatMap(
                entry ->
                    Collections.nCopies(Math.max(0, sign * entry.getValue()), entry.getKey())
                        .stream())
            .toList();
    if (!lines.isEmpty()) {
      log.add(
          ChangeTopic.DATA,
          name
              + ": "
              + Digits.of(lines.size())
              + (lines.size() == 1 ? " row is " : " rows are ")
              + fate
              + ": "
              + lines.stream().limit(MOST_LISTED).collect(Collectors.joining("; "))
              + (lines.size() > MOST_LISTED ? "; and more." : "."));
    }
  }
}
