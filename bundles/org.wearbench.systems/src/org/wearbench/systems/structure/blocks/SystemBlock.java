package org.wearbench.systems.structure.blocks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wearbench.core.Lazy;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.systems.structure.gates.Gate;
import org.wearbench.systems.structure.rare.RareFailures;
import org.wearbench.systems.structure.standby.StandbyGate;

/** A system of independent members. */
public final class SystemBlock implements Block {
  private final Gate gate;
  private final List<BlockCopies> links;
  private final int[] counts;

  private final Run run;
  private final boolean recovers;
  private final boolean decomposes;
  private final boolean timeless;
  private final double parts;
  private final double mentions;
  private final Lazy<Map<String, BlockCopies>> components = new Lazy<>(this::collect);
  private final Lazy<LifeLaw> life = new Lazy<>(this::solve);
  private final Lazy<Block> resolved = new Lazy<>(this::resolve);

  public SystemBlock(Gate gate, List<BlockCopies> links, Run run) {
    this.gate = gate;
    this.links = List.copyOf(links);

    this.run = run;
    counts = links.stream().mapToInt(BlockCopies::count).toArray();
    recovers = links.stream().anyMatch(link -> link.block().recovers());
    decomposes = !(gate instanceof StandbyGate) && (!recovers || gate.series() && !addsScores());
    timeless = links.stream().allMatch(link -> link.block().timeless());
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
    return new SystemBlock(rule, others, run);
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
  public double parts() {
    return parts;
  }

  /** Whether any component is named in more than one place. */
  boolean repeats() {
    return mentions > components().size();
  }

  public Run run() {
    return run;
  }

  /**
   * Whether its reliability follows from its members' at the same time. It does not when a repair
   * can come in time to save it, or when spares wait.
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

  private Block resolve() {
    return gate.asPart(this).map(Block.class::cast).orElse(this);
  }

  private LifeLaw solve() {
    if (resolved() != this) {
      return resolved().life();
    }
    if (decomposes) {
      return new StructureLife(this);
    }
    return unsimulated(1).orElseGet(() -> SimulatedSystemLife.of(this));
  }

  /**
   * The life of a repairable system, with a share of the usual work, if it needs no whole
   * histories.
   */
  Optional<LifeLaw> unsimulated(double effort) {
    return SystemMarkovChain.life(this, effort)
        .map(LifeLaw.class::cast)
        .or(() -> RareFailures.life(this, effort));
  }

  @Override
  public Block resolved() {
    return resolved.get();
  }

  @Override
  public boolean timeless() {
    return timeless;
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
}
