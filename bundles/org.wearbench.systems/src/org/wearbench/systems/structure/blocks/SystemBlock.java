package org.wearbench.systems.structure.blocks;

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
import org.wearbench.systems.structure.gates.Gate;
import org.wearbench.systems.structure.results.SystemSummary;

/** A system of independent members. */
public final class SystemBlock implements Block, Subject {
  private final Gate gate;
  private final List<BlockCopies> links;
  private final int[] counts;
  private final Detection detection;
  private final OptionalDouble missionTime;
  private final Run run;
  private final boolean recovers;
  private final boolean decomposes;
  private final double parts;
  private final double mentions;
  private final Lazy<Map<String, BlockCopies>> components = new Lazy<>(this::collect);
  private final Lazy<LifeLaw> life = new Lazy<>(this::solve);

  public SystemBlock(
      Gate gate,
      List<BlockCopies> links,
      Detection detection,
      OptionalDouble missionTime,
      Run run) {
    this.gate = gate;
    this.links = List.copyOf(links);
    this.detection = detection;
    this.missionTime = missionTime;
    this.run = run;
    counts = links.stream().mapToInt(BlockCopies::count).toArray();
    recovers = links.stream().anyMatch(link -> link.block().recovers());
    decomposes = !recovers || gate.series() && !addsScores();
    parts =
        links.stream()
            .mapToDouble(
                link ->
                    link.count() * (link.block() instanceof SystemBlock inner ? inner.parts : 1))
            .sum();
    mentions =
        links.stream()
            .mapToDouble(link -> link.block() instanceof SystemBlock inner ? inner.mentions : 1)
            .sum();
  }

  /** The same rule over other members. */
  public SystemBlock with(List<BlockCopies> others) {
    return with(gate, others);
  }

  /** Another rule over other members. */
  public SystemBlock with(Gate rule, List<BlockCopies> others) {
    return new SystemBlock(rule, others, detection, missionTime, run);
  }

  public Gate gate() {
    return gate;
  }

  public List<BlockCopies> links() {
    return links;
  }

  /** The copies of each link. Do not change the array. */
  public int[] counts() {
    return counts;
  }

  /** The number of members. */
  public int size() {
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

  public OptionalDouble missionTime() {
    return missionTime;
  }

  Run run() {
    return run;
  }

  /**
   * Whether its reliability follows from its members' at the same time. It does not when a repair
   * can come in time to save it.
   */
  public boolean decomposes() {
    return decomposes;
  }

  /** Whether partial damage of its members counts towards its failure. */
  public boolean addsScores() {
    return !gate.ordered() && links.stream().anyMatch(link -> link.block().graded());
  }

  /** A link to each different component at any depth, by id. */
  public Map<String, BlockCopies> components() {
    return components.get();
  }

  private Map<String, BlockCopies> collect() {
    Map<String, BlockCopies> found = new LinkedHashMap<>();
    for (BlockCopies link : links) {
      if (link.block() instanceof SystemBlock inner) {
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
    return SystemMarkovChain.life(this, 1)
        .map(LifeLaw.class::cast)
        .orElseGet(() -> SimulatedSystemLife.of(this));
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
