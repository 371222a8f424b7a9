package org.wearbench.support.chain;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Lazy;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.MonotoneDegradation;
import org.wearbench.core.process.TimeChanged;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.work.BoundedCache;

/**
 * A wear process reduced to a linear system on a mesh of levels. One matrix, that of a very short
 * move, is all that is asked of the process; every duration follows from it by squaring. Nothing
 * here depends on prices, so chains are kept for reuse. Thread-safe.
 */
public final class WearChain {
  /** The highest resolution; the lowest is 0. */
  public static final int FINEST = MeshLayout.FINEST;

  /** A process whose spread is a smaller share of its range would need too many panels. */
  private static final double SHARPEST = 0.02;

  /** Without a threshold, the mesh reaches so many times as far as its highest landmark. */
  private static final double HEADROOM = 3;

  /** Where units differ, a search needs two resolutions for each of some dozens of speeds. */
  private static final int MOST_KEPT = 80;

  private static final BoundedCache<Key, WearChain> CHAINS = new BoundedCache<>(24, MOST_KEPT);
  private static final BoundedCache<Wear, WearScales> SCALES = new BoundedCache<>(MOST_KEPT);

  private record Key(Wear wear, List<Double> landmarks, int resolution, boolean dense) {}

  private final Wear wear;
  private final WearScales scales;
  private final int resolution;
  private final LevelMesh mesh;
  private final double shortest;
  private final Lazy<TransitionMatrix> kernel;
  private final Lazy<TransitionPowers> ladder;
  private final Optional<TimeChanged> clock;
  private final BoundedCache<ShockExposure, WearAndShockTransitions> flows = new BoundedCache<>(4);

  private WearChain(Wear wear, List<Double> landmarks, int resolution, boolean dense) {
    this.wear = wear;
    this.resolution = resolution;
    clock = clockOf(wear);
    scales = scales(wear, landmarks);
    mesh = MeshLayout.lay(scales, landmarks, resolution, dense);
    shortest = scales.shortest();
    kernel = new Lazy<>(() -> GalerkinKernel.of(scales, mesh, wear.threshold(), 0, shortest));
    ladder = new Lazy<>(() -> new TransitionPowers(kernel.get(), shortest, skipped()));
  }

  /**
   * The chain of a wear to which there is no {@link #objection}.
   *
   * @param landmarks levels at which shocks or rules change; the mesh has an edge at each
   */
  public static WearChain of(Wear wear, int resolution, double... landmarks) {
    return kept(new Key(wear, inside(wear, landmarks), resolution, false));
  }

  /** The like with many panels of low order, for functions whose kinks are not known beforehand. */
  public static WearChain dense(Wear wear, int resolution, double... landmarks) {
    return kept(new Key(wear, inside(wear, landmarks), resolution, true));
  }

  private static WearChain kept(Key key) {
    return CHAINS.get(key, () -> new WearChain(key.wear, key.landmarks, key.resolution, key.dense));
  }

  /** Why there is no chain for a wear with these shocks, as a clause; empty if there is one. */
  public static Optional<String> objection(Wear wear, ShockRates rates) {
    return shifting(wear)
        ? Optional.of("the process changes with age in a way that is not a mere change of clock")
        : objectionToTurns(wear, rates);
  }

  /**
   * The like where only {@link WearAndShockTransitions#quickTurn} is needed, which can follow a
   * diffusion that changes with age.
   */
  public static Optional<String> objectionToTurns(Wear wear, ShockRates rates) {
    Optional<MarkovDegradation> process = wear.process().as(MarkovDegradation.class);
    if (process.isEmpty()) {
      return Optional.of("the future of the process depends on more than its age and level");
    }
    if (wear.process().timeStep() > 0) {
      return Optional.of("the process moves in steps of time");
    }
    if (shifting(wear) && process.get().as(MonotoneDegradation.class).isPresent()) {
      return Optional.of(
          "the jumps of the process change with age in a way that is not a mere change of clock");
    }
    List<Double> landmarks = inside(wear, rates.level());
    if (Double.isInfinite(wear.threshold())
        && (landmarks.stream().noneMatch(level -> level > wear.start())
            || wear.process().as(MonotoneDegradation.class).isEmpty())) {
      return Optional.of(
          "without a threshold it needs a level that never falls, and shocks that quicken at some"
              + " level");
    }
    WearScales scales = scales(wear, landmarks);
    if (tooRegular(scales)) {
      return Optional.of("the wear is too nearly free of noise for a grid of levels");
    }
    boolean ends =
        shifting(wear)
            ? Double.isFinite(wear.passage(0, wear.start()).mean().value())
            : of(wear, 0, rates.level()).ends(rates);
    return ends
        ? Optional.empty()
        : Optional.of("a unit may last too long for a grid of levels to follow");
  }

  /**
   * Whether a wear has independent increments, exact bridges and a threshold, but too little noise
   * for a chain.
   */
  public static boolean tooRegular(Wear wear) {
    return wear.process().timeStep() == 0
        && Double.isFinite(wear.threshold())
        && wear.process()
            .as(MarkovDegradation.class)
            .filter(process -> process.independentIncrements() && process.exactBridge())
            .isPresent()
        && tooRegular(scales(wear, List.of()));
  }

  private static boolean tooRegular(WearScales scales) {
    return scales.spread() < SHARPEST * (scales.top() - scales.start());
  }

  /** The level below which no path of a stationary Markov wear with a threshold goes. */
  public static double lowest(Wear wear) {
    return scales(wear, List.of()).bottom();
  }

  private static List<Double> inside(Wear wear, double... landmarks) {
    return Arrays.stream(landmarks)
        .filter(level -> Double.isFinite(level) && level < wear.threshold())
        .boxed()
        .distinct()
        .toList();
  }

  /** Whether a Markov process changes with age, and not merely by its clock. */
  private static boolean shifting(Wear wear) {
    return wear.process()
            .as(MarkovDegradation.class)
            .filter(process -> !process.stationary())
            .isPresent()
        && clockOf(wear).isEmpty();
  }

  boolean shifting() {
    return shifting(wear);
  }

  /** A short move without shocks, made anew for its age. */
  TransitionMatrix moveAt(double age, double duration) {
    return GalerkinKernel.of(scales, mesh, wear.threshold(), age, duration);
  }

  private static Optional<TimeChanged> clockOf(Wear wear) {
    return wear.process()
        .as(MarkovDegradation.class)
        .filter(process -> !process.stationary())
        .flatMap(process -> process.as(TimeChanged.class));
  }

  private static WearScales scales(Wear wear, List<Double> landmarks) {
    double top =
        Double.isFinite(wear.threshold())
            ? wear.threshold()
            : wear.start() + HEADROOM * (Collections.max(landmarks) - wear.start());
    MarkovDegradation steady =
        clockOf(wear)
            .map(TimeChanged::onOwnClock)
            .or(() -> wear.process().as(MarkovDegradation.class))
            .orElseThrow();
    return SCALES.get(wear.withThreshold(top), () -> WearScales.of(steady, wear.start(), top));
  }

  /** The levels. */
  public LevelMesh mesh() {
    return mesh;
  }

  /** Whether the path never falls. */
  public boolean monotone() {
    return scales.monotone();
  }

  /** A new unit. */
  public LevelDistribution newUnit() {
    return mesh.unitAt(wear.start());
  }

  /**
   * The moves of a unit that is exposed to shocks. Levels at which they change must be landmarks.
   */
  public WearAndShockTransitions flow(ShockExposure exposure) {
    return flows.get(exposure, () -> new WearAndShockTransitions(this, exposure));
  }

  /** Whether every unit fails within the levels and the times that the chain can follow. */
  private boolean ends(ShockRates rates) {
    if (monotone() && Double.isFinite(wear.threshold())) {
      return true;
    }
    boolean alwaysExposed =
        rates.low() + rates.lowSlope() > 0 && rates.high() + rates.highSlope() > 0;
    return (monotone()
            || alwaysExposed
            || Double.isFinite(wear.passage(0, wear.start()).mean().value()))
        && new LevelDistributionByAge(flow(ShockExposure.fatal(rates)), 0, newUnit())
                .at(Double.POSITIVE_INFINITY)
                .size()
            < TransitionMatrix.SPENT;
  }

  int resolution() {
    return resolution;
  }

  TransitionMatrix kernel() {
    return kernel.get();
  }

  double shortest() {
    return shortest;
  }

  /** The kernel must be far shorter than the moves that can still be interpolated. */
  int skipped() {
    return monotone() ? 7 - 2 * resolution : FINEST - resolution;
  }

  /** The moves without shocks, by durations on the process's clock. */
  TransitionPowers ladder() {
    return ladder.get();
  }

  double startAge() {
    return wear.startAge();
  }

  boolean clocked() {
    return clock.isPresent();
  }

  /** The duration on the process's clock between two ages. */
  double span(double from, double to) {
    double later = Math.max(from, wear.startAge());
    return to <= later ? 0 : clock.isPresent() ? clock.get().span(later, to) : to - later;
  }

  /**
   * A duration on that clock over which the chance of reaching a level changes markedly, at an age.
   * It grows in the tail of the life.
   */
  double blur(double age) {
    return Math.max(
        scales.passage() * scales.spread() / (scales.top() - scales.start()),
        span(0, age) - 2 * scales.passage());
  }
}
