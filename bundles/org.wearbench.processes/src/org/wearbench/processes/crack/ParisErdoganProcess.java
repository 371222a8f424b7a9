package org.wearbench.processes.crack;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.wearbench.core.Digits;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Direction;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.core.subject.WearSubject;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.filter.LevelDynamics;
import org.wearbench.support.load.LoadChain;
import org.wearbench.support.load.LoadSensitive;
import org.wearbench.support.load.LoadedProcess;

/**
 * The Paris-Erdogan law, made discrete and random, under a chain of loads: each step draws the
 * load, and then adds exp(ω)·C·(β·exp(γ)·√x)ⁿ·Δt to the length x, with ω normal of mean 0 (Huynh
 * 2011, equations 7.2 to 7.9).
 */
final class ParisErdoganProcess implements LoadedProcess, LoadSensitive, LevelDynamics.Source {
  /** A life of more steps than this could not be simulated in any useful time. */
  private static final double MOST_STEPS = 1e6;

  private static final int MOST_TABLES = 4;

  /**
   * A table begins at this share of the threshold or below, so that its nodes stay apart when a
   * strength is barely above the start.
   */
  private static final double NARROWEST = 0.99;

  private record Range(double from, double to) {}

  private final CrackGrowthStep base;
  private final double step;
  private final LoadChain loads;
  private final List<CrackGrowthStep> growths;
  private final List<Lazy<MedianGrowth>> medians;
  private final Lazy<GapShares> gapShares;
  private final double[] opening;

  /**
   * The length of a new crack, from which one table serves every longer one; infinite if not known.
   */
  private final double start;

  private final Map<Range, CrackLifeTable> tables;

  ParisErdoganProcess(CrackGrowthStep base, double step) {
    this(
        base,
        step,
        LoadChain.STEADY,
        LoadChain.STEADY.only(0),
        Double.POSITIVE_INFINITY,
        new ConcurrentHashMap<>());
  }

  private ParisErdoganProcess(
      CrackGrowthStep base,
      double step,
      LoadChain loads,
      double[] opening,
      double start,
      Map<Range, CrackLifeTable> tables) {
    this.base = base;
    this.step = step;
    this.loads = loads;
    this.opening = opening;
    this.start = start;
    this.tables = tables;
    growths =
        Arrays.stream(loads.stresses())
            .mapToObj(
                stress ->
                    new CrackGrowthStep(
                        base.logSpeed() + 2 * base.power() * stress, base.power(), base.noise()))
            .toList();
    medians = growths.stream().map(each -> new Lazy<>(() -> new MedianGrowth(each))).toList();
    gapShares = new Lazy<>(() -> new GapShares(base.noise()));
  }

  @Override
  public LoadedProcess loadedBy(LoadChain chain, Wear wear) {
    ParisErdoganProcess loaded =
        new ParisErdoganProcess(base, step, chain, chain.only(0), start, new ConcurrentHashMap<>());
    loaded.requireFewSteps(wear.start(), wear.threshold());
    return loaded;
  }

  @Override
  public List<Approximation> loadAtFailure(Wear wear) {
    return LoadAtFailure.longRun(this, wear);
  }

  @Override
  public LoadedProcess opening(double[] law) {
    return new ParisErdoganProcess(base, step, loads, law, start, tables);
  }

  @Override
  public double[] opening() {
    return opening;
  }

  @Override
  public LoadChain loads() {
    return loads;
  }

  CrackGrowthStep growth(int state) {
    return growths.get(state);
  }

  MedianGrowth medianGrowth(int state) {
    return medians.get(state).get();
  }

  GapShares gapShares() {
    return gapShares.get();
  }

  /** The growth under the lightest load. */
  CrackGrowthStep slowest() {
    return Collections.min(growths, Comparator.comparingDouble(CrackGrowthStep::logSpeed));
  }

  @Override
  public double timeStep() {
    return step;
  }

  @Override
  public CrackTrajectory newTrajectory() {
    return new CrackTrajectory(this);
  }

  @Override
  public LevelDynamics dynamics(Wear wear) {
    return new CrackDynamics(this, wear);
  }

  @Override
  public LifeLaw passage(double age, double level, double threshold) {
    return passage(age, loadAt(age), level, threshold);
  }

  @Override
  public double loadStep() {
    return step;
  }

  @Override
  public LifeLaw passage(double age, double[] load, double level, double threshold) {
    if (level <= 0) {
      throw new Problem(
          "A crack of length " + Digits.of(level) + " never grows. Give a length above 0.");
    }
    Range range =
        new Range(
            Math.min(
                NARROWEST * threshold,
                level >= start
                    ? start
                    : Math.scalb(threshold, Math.getExponent(level / threshold))),
            threshold);
    CrackLifeTable known = tables.get(range);
    if (known == null) {
      requireFewSteps(range.from, threshold);
      if (tables.size() >= MOST_TABLES) {
        tables.keySet().removeIf(other -> other.from != start || other.to != threshold);
      }
      known = tables.computeIfAbsent(range, key -> new CrackLifeTable(this, key.from, key.to));
    }
    return known.from(level, load);
  }

  @Override
  public void describe(Optional<Dataset> data, Run run, ResultBuilder result) {
    result
        .add(
            Quantity.of(
                "meanSpeed", "Mean speed at a length of 1", "{level}/{time}", base.mean(1) / step))
        .add(
            Quantity.of(
                "variation",
                "Coefficient of variation of one step",
                "",
                Math.sqrt(base.relativeVariance())));
  }

  @Override
  public Subject mount(Mounting mounting) {
    Wear wear = Wear.of(this, mounting);
    if (wear.direction() == Direction.FALLING) {
      throw new Problem("threshold", "A crack only grows. Give a threshold above the start.");
    }
    if (wear.start() <= 0) {
      throw new Problem(
          "start",
          "The crack starts at "
              + Digits.of(wear.start())
              + ", and such a crack never grows. Set start on the component to the length of a new unit's crack, above 0.");
    }
    WholeSteps.require(
        "start",
        "The time "
            + Digits.of(wear.startAge(), 9)
            + " of the first readings, at which a unit starts unless start is given,",
        wear.startAge(),
        step);
    if (Double.isFinite(wear.threshold())) {
      requireFewSteps(wear.start(), wear.threshold());
    }
    ParisErdoganProcess started =
        new ParisErdoganProcess(
            base, step, loads, opening, wear.start(), new ConcurrentHashMap<>());
    return new WearSubject(wear.withProcess(started), mounting.detection());
  }

  /** Refuses a crack that would take too many steps to fail. */
  private void requireFewSteps(double from, double to) {
    double steps = slowest().steps(from, to);
    if (!(steps <= MOST_STEPS)) {
      throw new Problem(
          "process",
          "A crack would take about "
              + Digits.of(steps, 2)
              + " steps to grow from "
              + Digits.of(from)
              + " to "
              + Digits.of(to)
              + ", and at most "
              + Digits.of(MOST_STEPS)
              + " can be followed. Check the units of the coefficient, or give the process a longer step and the noise variance that goes with it.");
    }
  }
}
