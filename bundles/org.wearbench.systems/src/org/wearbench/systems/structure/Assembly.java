package org.wearbench.systems.structure;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.wearbench.core.Lazy;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.LifeSubject;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;

/** A system of independent members. */
final class Assembly implements Block, Subject {
  private final Gate gate;
  private final List<Link> links;
  private final int[] counts;
  private final Detection detection;
  private final OptionalDouble missionTime;
  private final Run run;
  private final boolean recovers;
  private final boolean decomposes;
  private final double parts;
  private final double mentions;
  private final Lazy<Map<String, Link>> components = new Lazy<>(this::collect);
  private final Lazy<LifeLaw> life = new Lazy<>(this::solve);

  Assembly(Gate gate, List<Link> links, Detection detection, OptionalDouble missionTime, Run run) {
    this.gate = gate;
    this.links = List.copyOf(links);
    this.detection = detection;
    this.missionTime = missionTime;
    this.run = run;
    counts = links.stream().mapToInt(Link::count).toArray();
    recovers = links.stream().anyMatch(link -> link.block().recovers());
    decomposes = !recovers || gate.series() && !addsScores();
    parts =
        links.stream()
            .mapToDouble(
                link -> link.count() * (link.block() instanceof Assembly inner ? inner.parts : 1))
            .sum();
    mentions =
        links.stream()
            .mapToDouble(link -> link.block() instanceof Assembly inner ? inner.mentions : 1)
            .sum();
  }

  /** The same rule over other members. */
  Assembly with(List<Link> others) {
    return with(gate, others);
  }

  /** Another rule over other members. */
  Assembly with(Gate rule, List<Link> others) {
    return new Assembly(rule, others, detection, missionTime, run);
  }

  Gate gate() {
    return gate;
  }

  List<Link> links() {
    return links;
  }

  /** The copies of each link. Do not change the array. */
  int[] counts() {
    return counts;
  }

  /** The number of members. */
  int size() {
    return Arrays.stream(counts).sum();
  }

  /** The number of components at every depth, copies included. */
  double parts() {
    return parts;
  }

  /** Whether any component is named in more than one place. */
  boolean repeats() {
    return mentions > components().size();
  }

  OptionalDouble missionTime() {
    return missionTime;
  }

  Run run() {
    return run;
  }

  /**
   * Whether its reliability follows from its members' at the same time. It does not when a repair
   * can come in time to save it.
   */
  boolean decomposes() {
    return decomposes;
  }

  /** Whether partial damage of its members counts towards its failure. */
  boolean addsScores() {
    return !gate.ordered() && links.stream().anyMatch(link -> link.block().graded());
  }

  /** A link to each different component at any depth, by id. */
  Map<String, Link> components() {
    return components.get();
  }

  private Map<String, Link> collect() {
    Map<String, Link> found = new LinkedHashMap<>();
    for (Link link : links) {
      if (link.block() instanceof Assembly inner) {
        inner.components().forEach(found::putIfAbsent);
      } else {
        found.putIfAbsent(link.id(), link);
      }
    }
    return found;
  }

  private LifeLaw solve() {
    if (decomposes) {
      return new StructureLife(this);
    }
    return StateSpace.life(this, 1)
        .map(LifeLaw.class::cast)
        .orElseGet(() -> SimulatedLife.of(this));
  }

  @Override
  public LifeLaw life() {
    return life.get();
  }

  @Override
  public boolean recovers() {
    return recovers;
  }

  @Override
  public boolean graded() {
    return false;
  }

  /** The different time steps of its components. */
  double[] steps() {
    return components().values().stream()
        .mapToDouble(link -> link.block().timeStep())
        .distinct()
        .toArray();
  }

  @Override
  public double timeStep() {
    double[] steps = steps();
    return steps.length == 1 ? steps[0] : 0;
  }

  @Override
  public Detection detection() {
    return detection;
  }

  @Override
  public Unit newUnit() {
    return new LifeSubject(life, detection).newUnit();
  }

  @Override
  public void describe(Run now, ResultBuilder result) {
    new SystemSummary(this, now, result).describe();
  }
}
