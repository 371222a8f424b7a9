package org.wearbench.systems.structure.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.MultiState;
import org.wearbench.numerics.Approximation;
import org.wearbench.systems.structure.gates.ScoreDistribution;

/**
 * The reliability and the condition of blocks at one time, each computed once however often it
 * occurs. Not thread-safe.
 */
public final class ChancesAtTime {
  /** A life that has not ended by this quantile is taken to have a chance of never ending. */
  private static final double NEARLY_ALL = 1 - 1e-9;

  private static final double MANY_SCALES = 1e9;
  private final double time;
  private final int side;
  private final Map<Block, Double> reliabilities = new HashMap<>();
  private final Map<Block, ScoreDistribution> conditions = new HashMap<>();
  private Optional<ChancesAtTime> base = Optional.empty();
  private Map<Block, Approximation> solved = Map.of();
  private double effort = 1;
  private boolean keeps = true;
  private boolean approximate;
  private boolean simulated;

  public ChancesAtTime(double time) {
    this(time, 0);
  }

  /**
   * With the reliability of each approximate law moved by its error, down for side −1 and up for 1.
   */
  public ChancesAtTime(double time, int side) {
    this.time = time;
    this.side = side;
  }

  /**
   * A chance with the error that it takes from the laws of the parts. It never falls as they rise.
   */
  private static Approximation withError(
      IntFunction<ChancesAtTime> bySide, ToDoubleFunction<ChancesAtTime> logChance) {
    ChancesAtTime high = bySide.apply(1);
    double upper = Math.exp(logChance.applyAsDouble(high));
    if (!high.approximate) {
      return Approximation.exact(upper);
    }
    return new Approximation(
        Math.exp(logChance.applyAsDouble(bySide.apply(0))),
        (upper - Math.exp(logChance.applyAsDouble(bySide.apply(-1)))) / 2,
        high.simulated);
  }

  /** ln R of a system, with nothing kept unless some of it is met again. */
  public static double logReliability(SystemBlock system, double time) {
    ChancesAtTime now = new ChancesAtTime(time);
    now.keeps = system.repeats();
    return now.logReliability(system);
  }

  static Approximation reliability(Block block, double time) {
    return withError(side -> new ChancesAtTime(time, side), now -> now.logReliability(block));
  }

  public static Approximation availability(Block block, double time) {
    return withError(side -> new ChancesAtTime(time, side), now -> now.condition(block).logUp());
  }

  /**
   * A snapshot for altered systems, which reuses what this one knows. It solves a new repairable
   * block with a share of the usual work, and keeps the answer in a map.
   */
  public ChancesAtTime branch(Map<Block, Approximation> solved, double share) {
    ChancesAtTime branch = new ChancesAtTime(time, side);
    branch.base = Optional.of(this);
    branch.effort = share;
    branch.solved = solved;

    return branch;
  }

  /** ln P(never down up to this time). */
  public double logReliability(Block written) {
    Block block = written.resolved();
    Double known = base.isPresent() ? base.orElseThrow().reliabilities.get(block) : null;
    known = known == null ? reliabilities.get(block) : known;
    if (known == null) {
      known = block instanceof SystemBlock system ? ofSystem(system) : ofLaw(block.life());
      if (keeps) {
        reliabilities.put(block, known);
      }
    }
    return known;
  }

  public ScoreDistribution condition(Block written) {
    Block block = written.resolved();
    ScoreDistribution known = base.isPresent() ? base.orElseThrow().conditions.get(block) : null;
    known = known == null ? conditions.get(block) : known;
    if (known == null) {
      known =
          block instanceof SystemBlock system
              ? ScoreDistribution.of(system.gate().logUp(members(system), system.counts()))
              : ofPart((PartBlock) block);
      if (keeps) {
        conditions.put(block, known);
      }
    }
    return known;
  }

  public List<ScoreDistribution> members(SystemBlock system) {
    system.run().checkCancelled();
    List<ScoreDistribution> members = new ArrayList<>(system.links().size());
    for (BlockCopies link : system.links()) {
      members.add(condition(link.block()));
    }
    return members;
  }

  private double ofSystem(SystemBlock system) {
    if (!system.recovers()) {
      return condition(system).logUp();
    }
    if (system.decomposes()) {
      return system.links().stream()
          .mapToDouble(link -> link.count() * logReliability(link.block()))
          .sum();
    }
    if (base.isEmpty()) {
      return ofLaw(system.life());
    }
    return moved(
        solved.computeIfAbsent(
            system,
            key ->
                system
                    .unsimulated(effort)
                    .map(law -> law.reliabilityWithError(time))
                    .orElseGet(
                        () ->
                            SystemSimulation.chances(system, new double[] {time}, effort)
                                .get(0)
                                .reliability())));
  }

  private ScoreDistribution ofPart(PartBlock part) {
    if (!part.recovers() && !part.graded()) {
      return ScoreDistribution.of(ofLaw(part.life()));
    }
    MultiState states = part.states().orElseThrow();
    double[] chances = states.chances(time);
    double[] tails = new double[2];
    for (int state = 0; state < chances.length; state++) {
      tails[states.scores()[state] < 1 ? 0 : 1] += chances[state];
    }
    double logUp = ScoreDistribution.logOf(tails[0], tails[1]);
    return part.graded()
        ? new ScoreDistribution(
            logUp,
            Arrays.stream(states.scores()).mapToLong(ScoreDistribution::units).toArray(),
            chances)
        : ScoreDistribution.of(logUp);
  }

  private double ofLaw(LifeLaw law) {
    if (Double.isInfinite(time)) {
      return Double.isFinite(law.quantile(NEARLY_ALL))
          ? Double.NEGATIVE_INFINITY
          : law.logReliability(MANY_SCALES * law.timeScale());
    }
    if (side != 0) {
      Approximation reliability = law.reliabilityWithError(time);
      if (reliability.error() > 0) {
        return moved(reliability);
      }
    }
    double failure = law.failure(time);
    return failure < 0.5 ? Math.log1p(-Math.max(0, failure)) : law.logReliability(time);
  }

  private double moved(Approximation reliability) {
    approximate |= reliability.error() > 0;
    simulated |= reliability.simulated();
    return Math.log(Math.max(0, Math.min(1, reliability.value() + side * reliability.error())));
  }
}
