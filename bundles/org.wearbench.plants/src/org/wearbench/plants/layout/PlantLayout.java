package org.wearbench.plants.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.structure.Structure;

/**
 * A system with every copy written out. Its nodes are the units, numbered from 0, and after them
 * the groups, each later than its members. The last node is the whole plant. Immutable.
 */
public final class PlantLayout {
  /** The most units that a plant may have. */
  public static final int MOST_UNITS = 200_000;

  /** Shared units and groups are not counted as units, but they take memory too. */
  private static final int MOST_PLACES = 10 * MOST_UNITS;

  /** The link after a node's last, and the group that holds the whole plant. */
  static final int NONE = -1;

  /**
   * One copy of a system.
   *
   * @param members the node in each of its positions
   * @param parts the part that each position is a copy of
   * @param firstUnit with {@code endUnit}, the range of the units that first stand within it
   */
  public record Group(
      Placement placement,
      Structure structure,
      int[] members,
      List<StructureKind.Member> parts,
      int firstUnit,
      int endUnit) {}

  private final List<Placement> units = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();
  private final Map<String, Integer> tagged = new HashMap<>();
  private int places;
  private final Lazy<Optional<int[]>> fatalCounts = new Lazy<>(this::findFatalCounts);
  private final Lazy<double[]> outageByCount = new Lazy<>(() -> OutageByCount.of(this));

  /** For each link of a node to a group. A node's first link has the node's own number. */
  final int[] linkGroup;

  final int[] linkPosition;
  final int[] nextLink;
  final double[] linkCapacity;

  /**
   * Writes out a component or a system.
   *
   * @throws Problem if it is too large, or holds a structure that a plant cannot follow
   */
  public PlantLayout(String id, StudyView study) {
    place(
        new Placement(
            null,
            new StructureKind.Member(
                id, study.element(id).label(), study.model(id, Subject.class), 1),
            0),
        study);
    linkGroup = new int[places];
    linkPosition = new int[places];
    nextLink = new int[places];
    linkCapacity = new double[places];
    link();
    groups.forEach(this::check);
  }

  /** Its units. */
  public List<Placement> units() {
    return units;
  }

  /** Its groups, each after its members. */
  public List<Group> groups() {
    return groups;
  }

  /** See {@link OutageByCount}. Do not change the array. */
  public double[] outageByCount() {
    return outageByCount.get();
  }

  /**
   * For each group, how many of its members stop it; empty unless every group only counts them, and
   * no node is shared.
   */
  Optional<int[]> fatalCounts() {
    return fatalCounts.get();
  }

  private Optional<int[]> findFatalCounts() {
    if (places > units.size() + groups.size()
        || hasStandby()
        || !groups.stream()
            .map(group -> group.structure().flow())
            .allMatch(flow -> flow == Structure.Flow.LEAST || flow == Structure.Flow.SUM)) {
      return Optional.empty();
    }
    return Optional.of(
        groups.stream()
            .mapToInt(
                group -> {
                  Structure.Tracker tracker = group.structure().tracker();
                  int down = 1;
                  while (!tracker.change(down - 1, true)) {
                    down++;
                  }
                  return down;
                })
            .toArray());
  }

  /** Whether any group keeps spares on standby. */
  public boolean hasStandby() {
    return groups.stream().anyMatch(group -> group.structure().standby().isPresent());
  }

  /** Returns a unit's number, or the complement of a group's, as the units are not yet counted. */
  private int place(Placement placement, StudyView study) {
    if (++places > MOST_PLACES) {
      throw tooLarge();
    }
    Optional<String> tag = placement.part().tag();
    Integer known = tag.isPresent() ? tagged.get(tag.get()) : null;
    if (known != null) {
      return known;
    }
    Optional<Structure> structure = placement.part().subject().as(Structure.class);
    int node =
        structure.isPresent()
            ? placeGroup(placement, structure.get(), study)
            : placeUnit(placement);
    tag.ifPresent(name -> tagged.put(name, node));
    return node;
  }

  private int placeUnit(Placement placement) {
    if (units.size() == MOST_UNITS) {
      throw tooLarge();
    }
    units.add(placement);
    return units.size() - 1;
  }

  private int placeGroup(Placement placement, Structure structure, StudyView study) {
    Map<String, Long> copies = new HashMap<>();
    structure.members().forEach(part -> copies.merge(part.id(), (long) part.count(), Long::sum));
    int firstUnit = units.size();
    Map<String, Integer> placed = new HashMap<>();
    List<StructureKind.Member> parts = new ArrayList<>();
    IntStream.Builder members = IntStream.builder();
    for (StructureKind.Member part : structure.members()) {
      boolean alone = copies.getOrDefault(part.id(), 0L) == 1;
      for (int i = 0; i < part.count(); i++) {
        members.add(
            place(
                new Placement(
                    placement, part, alone ? 0 : placed.merge(part.id(), 1, Integer::sum)),
                study));
        parts.add(part);
      }
    }
    groups.add(
        new Group(placement, structure, members.build().toArray(), parts, firstUnit, units.size()));
    return ~(groups.size() - 1);
  }

  private static Problem tooLarge() {
    return new Problem(
        "subject",
        "It has more units than the limit of "
            + Digits.of(MOST_UNITS)
            + " for a plant. Plan one line or area at a time.");
  }

  private void link() {
    Arrays.fill(linkGroup, NONE);
    Arrays.fill(nextLink, NONE);
    int spare = units.size() + groups.size();
    for (int group = 0; group < groups.size(); group++) {
      int[] members = groups.get(group).members();
      for (int position = 0; position < members.length; position++) {
        int node = members[position] < 0 ? units.size() + ~members[position] : members[position];
        members[position] = node;
        int link = linkGroup[node] == NONE ? node : spare++;
        if (link != node) {
          nextLink[link] = nextLink[node];
          nextLink[node] = link;
        }
        linkGroup[link] = group;
        linkPosition[link] = position;
        linkCapacity[link] =
            groups
                .get(group)
                .parts()
                .get(position)
                .attributes()
                .optionalNumber("capacity")
                .orElse(Double.POSITIVE_INFINITY);
      }
    }
  }

  private void check(Group group) {
    String name = "\"" + group.placement().id() + "\"";
    if (group.structure().standby().isPresent() && shares(group)) {
      throw new Problem(
          "subject",
          "The standby group "
              + name
              + " holds a tagged part that also stands elsewhere, so a plant cannot tell whether it waits or runs. Take the shared part out of the group.");
    }
    if (group.structure().beta() > 0
        && Arrays.stream(group.members()).anyMatch(node -> node >= units.size())) {
      throw new Problem(
          "subject",
          "The common cause of "
              + name
              + " strikes whole systems, and in a plant it can strike only components. Put beta on a group of components.");
    }
  }

  private boolean shares(Group group) {
    return Arrays.stream(group.members())
        .anyMatch(
            node ->
                nextLink[node] != NONE
                    || node >= units.size() && shares(groups.get(node - units.size())));
  }
}
