package org.wearbench.support.filter;

import java.util.Optional;
import java.util.OptionalInt;
import org.wearbench.core.Digits;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.RandomStrength;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.work.BoundedCache;

/**
 * Makes the filters of one subject and sensor, and holds the tables that they share. Thread-safe.
 */
public final class FilterFactory {
  /** Which filter to use. */
  public enum Choice {
    /** The grid where it serves, and otherwise particles. */
    AUTOMATIC,
    /** Chances on fixed nodes. */
    GRID,
    /** Simulated levels. */
    PARTICLE
  }

  /** What a study asks for; a size that it leaves open is chosen here. */
  public record Options(Choice choice, OptionalInt particles, OptionalInt nodes) {}

  /**
   * The particles for a real unit, as in Huynh (2011), and for each of many thousand simulated
   * ones.
   */
  static final int REAL_PARTICLES = 3000;

  private static final int SIMULATED_PARTICLES = 200;

  /**
   * A quick grid is refined, to at most so many nodes, until it adds less than this share to the
   * variance of a move.
   */
  private static final int MOST_QUICK_NODES = 512;

  private static final double MOST_BLUR = 0.5;

  private static final int KEPT_LAYOUTS = 8;

  private record Window(int nodes, LevelRange span) {}

  private final Subject subject;
  private final ObservationModel observation;
  private final Options options;
  private final Optional<LevelDynamics> dynamics;
  private final Lazy<LevelRange> span;
  private final Lazy<Integer> quickNodes;
  private final Lazy<GridFilter.Layout> quick;
  private final Lazy<RemainingLifeTable> lifeTable;
  private final BoundedCache<Window, GridFilter.Layout> exact = new BoundedCache<>(KEPT_LAYOUTS);

  /**
   * The filters for a subject with wear, as it is without the sensor.
   *
   * @throws Problem if the grid is asked for and cannot serve
   */
  public FilterFactory(Subject subject, SensorResponse gauge, Options options) {
    this.subject = subject;
    this.options = options;
    Wear wear = subject.wear().orElseThrow();
    observation =
        new ObservationModel(
            wear, gauge, subject.as(ShockRates.class), subject.as(RandomStrength.class));
    boolean loadKnown =
        subject.as(Environment.class).isEmpty()
            || subject.newUnit().as(LoadPath.Observed.class).isPresent();
    dynamics =
        wear.process()
            .as(LevelDynamics.Source.class)
            .map(source -> source.dynamics(wear))
            .or(
                () ->
                    wear.process()
                        .as(MarkovDegradation.class)
                        .map(
                            process ->
                                new MarkovDynamics(process, wear, subject.life().timeScale())))
            .filter(known -> loadKnown);
    if (options.choice == Choice.GRID && dynamics.isEmpty()) {
      throw new Problem(
          "filter",
          "The grid filter needs a process whose future depends only on its age and level, and this"
              + " one hides more, such as a regime or a unit's own speed. Set filter to particle,"
              + " or leave it out.");
    }
    span = new Lazy<>(() -> LevelRange.of(wear, subject.life()));
    quickNodes = new Lazy<>(this::chooseNodes);
    quick =
        new Lazy<>(
            () ->
                GridFilter.Layout.of(
                    observation,
                    dynamics.orElseThrow().quickGrid(quickNodes.get(), span.get()),
                    true));
    lifeTable =
        new Lazy<>(
            () ->
                new RemainingLifeTable(
                    subject,
                    dynamics.isPresent()
                        ? quick.get().grid().nodes()
                        : span.get().evenNodes(RemainingLifeTable.FEW_NODES, wear.start())));
  }

  /** A filter for simulated units. */
  public LevelFilter forSimulation() {
    return usesGrid()
        ? new GridFilter(quick.get())
        : new ParticleFilter(observation, dynamics, options.particles.orElse(SIMULATED_PARTICLES));
  }

  /** The remaining lives of simulated units. */
  public RemainingLifeTable lifeTable() {
    return lifeTable.get();
  }

  /** Says which filter simulated units use. */
  public void describe(ResultBuilder result) {
    if (!usesGrid()) {
      result.info(
          "Simulated inspections are filtered with "
              + Digits.of(options.particles.orElse(SIMULATED_PARTICLES))
              + " particles.");
      return;
    }
    result.info(
        "Simulated inspections are filtered on a grid of "
            + quick.get().grid().nodes().length
            + " nodes.");
    if (dynamics.orElseThrow().blur(quickNodes.get(), span.get()) > MOST_BLUR) {
      result.warn(
          "The wear is so steady that the grid blurs it. The filter then trusts each reading more"
              + " than it should, and policies cost somewhat more than they could. Set the sensor's"
              + " filter to particle to avoid that.");
    }
  }

  /**
   * Follows a real unit through its readings.
   *
   * @param closedForm whether the process's own filter may serve
   * @throws Problem if a reading or its date is impossible
   */
  public FilteredHistory track(UnitHistory history, boolean closedForm, Run run) {
    return new HistoryFilter(this, history, run).track(closedForm);
  }

  Subject subject() {
    return subject;
  }

  ObservationModel observation() {
    return observation;
  }

  Options options() {
    return options;
  }

  Optional<LevelDynamics> dynamics() {
    return dynamics;
  }

  boolean usesGrid() {
    return options.choice != Choice.PARTICLE && dynamics.isPresent();
  }

  /**
   * A grid that covers the start and some levels. Its ends are rounded outwards, so that similar
   * units share its kernels.
   */
  GridFilter exactFilter(int nodes, double lowest, double highest) {
    Wear wear = observation.wear();
    LevelRange usual = span.get();
    double whole = usual.high() - wear.start();
    double reach = Math.max(highest - wear.start(), Math.ulp(whole));
    double high =
        Math.min(
            wear.threshold(),
            wear.start() + Math.scalb(whole, Math.getExponent(reach / whole) + 1));
    if (wear.process().as(LevelDynamics.Source.class).isPresent()
        && Double.isFinite(wear.threshold())) {
      // Such a grid has its nodes where the process needs them, and fails at its top.
      high = wear.threshold();
    }
    double low = usual.low();
    if (low < wear.start() && low <= 0) {
      double depth = Math.max(wear.start() - lowest, Math.ulp(whole));
      low = wear.start() - Math.scalb(whole, Math.getExponent(depth / whole) + 1);
    }
    Window window = new Window(nodes, new LevelRange(low, high));
    return new GridFilter(
        exact.get(
            window,
            () ->
                GridFilter.Layout.of(
                    observation, dynamics.orElseThrow().exactGrid(nodes, window.span), false)));
  }

  private int chooseNodes() {
    int nodes = options.nodes.orElse(LevelDynamics.USUAL_NODES);
    while (options.nodes.isEmpty()
        && nodes < MOST_QUICK_NODES
        && dynamics.orElseThrow().blur(nodes, span.get()) > MOST_BLUR) {
      nodes *= 2;
    }
    return nodes;
  }
}
