package org.wearbench.plants.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.plants.layout.Placement;
import org.wearbench.plants.layout.PlantLayout;

/**
 * Finds the task of each unit. A tag goes before a subject, and an inner subject before an outer
 * one.
 */
final class TaskAssignment {
  private final Map<String, RowSettings> byTag = new HashMap<>();
  private final Map<String, RowSettings> bySubject = new HashMap<>();

  /** Checks that each task names something in the plant, and that no two name the same. */
  TaskAssignment(List<RowSettings> tasks, PlantLayout layout) {
    Map<String, Placement> tags = new TreeMap<>();
    Set<String> subjects = new TreeSet<>();
    Stream.concat(
            layout.units().stream(), layout.groups().stream().map(PlantLayout.Group::placement))
        .forEach(
            placement -> {
              subjects.add(placement.id());
              placement.part().tag().ifPresent(tag -> tags.put(tag, placement));
            });
    for (RowSettings task : tasks) {
      task.checked(() -> enter(task, tags, subjects));
    }
  }

  private RowSettings enter(RowSettings task, Map<String, Placement> tags, Set<String> subjects) {
    Optional<String> subject = task.attribute("subject");
    Optional<String> tag = task.attribute("tag");
    if (tag.isPresent()) {
      Placement tagged = tags.get(tag.get());
      if (tagged == null) {
        throw new Problem(
            "tag",
            "No part of the plant has the tag \""
                + tag.get()
                + "\". "
                + Names.suggest(tag.get(), tags.keySet()));
      }
      if (subject.isPresent() && !subject.get().equals(tagged.id())) {
        throw new Problem(
            "subject",
            "The part tagged \""
                + tag.get()
                + "\" is a \""
                + tagged.id()
                + "\", not a \""
                + subject.get()
                + "\". Correct the subject, or leave it out.");
      }
    } else if (subject.isEmpty()) {
      throw new Problem("subject", "It covers no unit. Give it a subject or a tag.");
    } else if (!subjects.contains(subject.get())) {
      throw new Problem(
          "subject",
          "\""
              + subject.get()
              + "\" is no part of the plant. "
              + Names.suggest(subject.get(), subjects));
    }
    String covered = tag.or(() -> subject).orElseThrow();
    RowSettings other = (tag.isPresent() ? byTag : bySubject).put(covered, task);
    if (other != null) {
      throw new Problem(
          tag.isPresent() ? "tag" : "subject",
          "The task \""
              + other.name()
              + "\" covers \""
              + covered
              + "\" already. Keep one, or give one of them the tag of a single unit.");
    }
    return task;
  }

  /**
   * The task that covers a unit.
   *
   * @throws Problem if none does
   */
  RowSettings of(Placement unit) {
    List<Placement> outwards = unit.outwards();
    for (Placement placement : outwards) {
      RowSettings task = byTag.get(placement.part().tag().orElse(""));
      if (task != null) {
        return task;
      }
    }
    for (Placement placement : outwards) {
      RowSettings task = bySubject.get(placement.id());
      if (task != null) {
        return task;
      }
    }
    throw new Problem(
        "task",
        "The unit \""
            + unit.name()
            + "\" has no task. Add a <task> with subject=\""
            + unit.id()
            + "\"; its kind may be run-to-failure.");
  }
}
