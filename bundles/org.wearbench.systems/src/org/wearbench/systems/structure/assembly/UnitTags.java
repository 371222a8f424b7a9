package org.wearbench.systems.structure.assembly;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.wearbench.core.Problem;
import org.wearbench.core.subject.StructureKind;

/** The tags under a system, and how often each occurs there. */
final class UnitTags {
  /**
   * One tag.
   *
   * @param place the system that holds its first part; empty for this one
   * @param causes the groups with a common cause among whose parts it is
   */
  private record Use(String subject, String place, double count, Set<SystemSubject> causes) {}

  private final Map<String, Use> uses = new LinkedHashMap<>();

  /** Throws a {@link Problem} for a tag on two subjects, or on several copies. */
  UnitTags(SystemSubject system) {
    for (StructureKind.Member member : system.members()) {
      member.tag().ifPresent(tag -> addOwn(tag, member, system));
      if (member.subject() instanceof SystemSubject inner) {
        inner
            .tags()
            .uses
            .forEach(
                (tag, use) ->
                    add(
                        tag,
                        new Use(
                            use.subject(),
                            use.place().isEmpty() ? member.id() : use.place(),
                            use.count() * member.count(),
                            use.causes())));
      }
    }
  }

  /** How many places hold the unit of a member. */
  double places(StructureKind.Member member) {
    return member.tag().map(tag -> use(tag).count()).orElse(1.0);
  }

  /** A tag inside a member that also occurs outside that member's unit. */
  Optional<String> sharedBy(StructureKind.Member member) {
    return member.subject() instanceof SystemSubject inner
        ? inner.tags().uses.entrySet().stream()
            .filter(own -> own.getValue().count() * places(member) < use(own.getKey()).count())
            .map(Map.Entry::getKey)
            .findFirst()
        : Optional.empty();
  }

  /** The groups whose common cause strikes a tagged unit. */
  Set<SystemSubject> causes(String tag) {
    return use(tag).causes();
  }

  private Use use(String tag) {
    return Objects.requireNonNull(uses.get(tag));
  }

  private void addOwn(String tag, StructureKind.Member member, SystemSubject system) {
    if (member.count() > 1) {
      throw new Problem(
          "part.tag",
          "The part \""
              + member.id()
              + "\" has the tag \""
              + tag
              + "\" and a count of "
              + member.count()
              + ", but a tag names one unit. List each copy with a tag of its own, or remove the tag.");
    }
    add(tag, new Use(member.id(), "", 1, system.beta() > 0 ? Set.of(system) : Set.of()));
  }

  private void add(String tag, Use use) {
    Use known = uses.putIfAbsent(tag, use);
    if (known == null) {
      return;
    }
    if (!known.subject().equals(use.subject())) {
      throw new Problem(
          "part.tag",
          "The tag \""
              + tag
              + "\" is on two different subjects: "
              + where(known)
              + ", and "
              + where(use)
              + ". A tag names one unit, so give one of them another tag.");
    }
    Set<SystemSubject> causes = new HashSet<>(known.causes());
    causes.addAll(use.causes());
    uses.put(tag, new Use(known.subject(), known.place(), known.count() + use.count(), causes));
  }

  private static String where(Use use) {
    return "\""
        + use.subject()
        + "\" in "
        + (use.place().isEmpty() ? "this system" : "\"" + use.place() + "\"");
  }
}
