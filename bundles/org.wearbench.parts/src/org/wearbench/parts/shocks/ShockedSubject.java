package org.wearbench.parts.shocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.wearbench.core.Digits;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.Fleet;
import org.wearbench.core.subject.MultiState;
import org.wearbench.core.subject.RandomStrength;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.core.subject.Wear;
import org.wearbench.core.subject.WearState;
import org.wearbench.core.subject.WearSubject;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.chain.MeanResidualLives;
import org.wearbench.support.chain.WearChain;
import org.wearbench.support.fit.LifeIntervals;
import org.wearbench.support.law.StateAvailability;
import org.wearbench.support.law.VaryingSpeed;
import org.wearbench.support.states.ObservedStates;
import org.wearbench.support.states.StateTransitions;
import org.wearbench.support.wrapper.SubjectWrapper;

/** A subject that fails by its own wear or by a shock, whichever comes first. */
final class ShockedSubject extends SubjectWrapper {
  /** Simulated units behind the life of a new unit, and behind each remaining life. */
  private static final int NEW_UNITS = 100_000;

  private static final int USED_UNITS = 20_000;
  private static final int POINTS = 121;

  private final ShockRates rates;
  private final Optional<IntensityFit> fit;
  private final long seed;
  private final Lazy<ShockedLife> life;

  ShockedSubject(Subject inner, ShockRates rates, Optional<IntensityFit> fit, long seed) {
    super(inner);
    this.fit = fit;
    this.rates = rates;
    this.seed = seed;
    life = new Lazy<>(this::newLife);
    offer(ShockRates.class, () -> Optional.of(rates));
    offer(LifeIntervals.OwnSources.class, () -> fit.map(this::sources));
    adapt(DirectWear.class, direct -> Optional.of(() -> Optional.of(rates)));
    adapt(Environment.class, loads -> Optional.of(new Loaded(loads)));
    refuse(StateTransitions.class);
    adapt(Fleet.class, fleet -> Optional.of(data -> shocked(fleet.members(data))));
    adapt(MultiState.class, states -> ShockedStates.of(states, rates));
  }

  private LifeIntervals.OwnSources sources(IntensityFit found) {
    return new LifeIntervals.OwnSources(found.uncertainties(), this::with);
  }

  /** Units without readings meet the low intensity. */
  private List<Fleet.Member> shocked(List<Fleet.Member> members) {
    return members.stream()
        .map(
            unit ->
                new Fleet.Member(
                    unit.name(),
                    unit.count(),
                    unit.age(),
                    new IndependentShocks(unit.remainingLife(), rates, unit.age(), 0, timeStep())))
        .toList();
  }

  /** The environment without shocks, with lives that allow for the shocks. */
  private final class Loaded implements Environment {
    private final Environment loads;

    Loaded(Environment loads) {
      this.loads = loads;
    }

    @Override
    public int states() {
      return loads.states();
    }

    @Override
    public LifeLaw remainingLife(double age, double level, int state) {
      return remaining(
          wear().orElseThrow(), age, level, () -> loads.remainingLife(age, level, state));
    }
  }

  private Subject with(Values intensities) {
    return new ShockedSubject(
        inner, TwoLevelShocks.rates(rates.level(), intensities), Optional.empty(), seed);
  }

  private boolean direct() {
    return inner.as(DirectWear.class).isPresent();
  }

  @Override
  public LifeLaw life() {
    return life.get();
  }

  @Override
  public Unit newUnit() {
    return new ShockedUnit(this, inner.newUnit(), rates, 0);
  }

  private ShockedLife newLife() {
    double start = wear().map(Wear::start).orElse(0.0);
    if (settled(start)) {
      return new IndependentShocks(inner.life(), rates, 0, start, timeStep());
    }
    return wear()
        .filter(this::hasChain)
        .<ShockedLife>map(wear -> new GridShockedLife(wear, rates, 0, start))
        .orElseGet(
            () ->
                SimulatedShockedLife.of(
                    new ShockedUnit(this, inner.newUnit(), rates, 0),
                    (unit, random) -> {
                      // Every life starts under the first load, whatever broke the last unit.
                      unit.resume(0);
                      unit.renew(random);
                    },
                    0,
                    scale(inner.life(), 0),
                    timeStep(),
                    NEW_UNITS,
                    seed));
  }

  @Override
  public LifeLaw remainingLife(double age, double level) {
    return wear()
        .map(wear -> remaining(wear, age, level, () -> inner.remainingLife(age, level)))
        .orElseGet(() -> life().after(age));
  }

  @Override
  public LifeLaw remainingLife(Readings history) {
    return belief(history).remainingLife();
  }

  @Override
  public Belief belief(Readings history) {
    Belief known = inner.belief(history);
    if (known.failed()) {
      return known;
    }
    return new ShockedBelief(
        known,
        () ->
            wear()
                .map(
                    wear ->
                        direct() || settled(known.level())
                            ? remaining(
                                wear.given(history),
                                known.age(),
                                known.level(),
                                known::remainingLife)
                            : simulatedFrom(known, history.covariates()))
                .orElseGet(
                    () ->
                        inner.as(ObservedStates.class).isPresent()
                            ? new IndependentShocks(
                                known.remainingLife(), rates, known.age(), 0, timeStep())
                            : life().after(known.age())));
  }

  @Override
  public Subject under(Covariates conditions) {
    Subject own = inner.under(conditions);
    return own == inner ? this : new ShockedSubject(own, rates, fit, seed);
  }

  @Override
  public Optional<Subject> withProcess(Degradation process) {
    return inner.withProcess(process).map(other -> new ShockedSubject(other, rates, fit, seed));
  }

  /** What is known of the wear, with a life that allows for the shocks. */
  private record ShockedBelief(Belief known, Supplier<LifeLaw> life) implements Belief {
    @Override
    public double levelQuantile(double probability) {
      return known.levelQuantile(probability);
    }

    @Override
    public Optional<WearState> draw(RandomStream random) {
      return known.draw(random);
    }

    @Override
    public double age() {
      return known.age();
    }

    @Override
    public double level() {
      return known.level();
    }

    @Override
    public int environment() {
      return known.environment();
    }

    @Override
    public List<Message> remarks() {
      return known.remarks();
    }

    @Override
    public LifeLaw remainingLife() {
      return life.get();
    }
  }

  /** The life of units drawn from a belief, which may hide a strength or a load. */
  private LifeLaw simulatedFrom(Belief known, Covariates conditions) {
    return SimulatedShockedLife.of(
        new ShockedUnit(this, inner.under(conditions).newUnit(), rates, 0),
        (unit, random) -> unit.resume(known, random),
        known.age(),
        inner.life().timeScale(),
        timeStep(),
        USED_UNITS,
        seed);
  }

  private LifeLaw remaining(Wear wear, double age, double level, Supplier<LifeLaw> withoutShocks) {
    if (level >= wear.threshold() && inner.as(RandomStrength.class).isEmpty()) {
      return withoutShocks.get();
    }
    if (settled(level)) {
      return new IndependentShocks(withoutShocks.get(), rates, age, level, timeStep());
    }
    if (!direct()) {
      throw new Problem(
          "subject",
          "The remaining life under shocks that depend on wear is known only for a fixed threshold"
              + " and no environment. Remove the strength or the environment, or make the two"
              + " intensities equal.");
    }
    Wear onward =
        new Wear(
            wear.process(),
            Math.max(age, wear.startAge()),
            level,
            wear.threshold(),
            wear.direction());
    // A path that falls back needs the levels below it, which the mesh of a new unit has.
    Wear meshed = monotone() || level < wear.start() ? onward : wear;
    if (hasChain(meshed)) {
      return new GridShockedLife(meshed, rates, age, level);
    }
    return SimulatedShockedLife.of(
        new ShockedUnit(this, new WearSubject(onward, detection()).newUnit(), rates, age),
        Unit::renew,
        age,
        scale(withoutShocks.get(), age),
        timeStep(),
        USED_UNITS,
        seed);
  }

  /** Whether the intensity of a unit at this level no longer depends on how it wears. */
  private boolean settled(double level) {
    return rates.ignoresWear()
        || wear()
            .map(wear -> rates.level() >= wear.threshold() || monotone() && level >= rates.level())
            .orElse(true);
  }

  private boolean monotone() {
    return wear().filter(wear -> VaryingSpeed.onlyRises(wear.process())).isPresent();
  }

  private boolean hasChain(Wear wear) {
    return direct() && WearChain.objection(wear, rates).isEmpty();
  }

  /**
   * A time of the order of the life, from the wear if it ends it, and else from the way to the high
   * intensity.
   */
  private double scale(LifeLaw withoutShocks, double age) {
    Wear wear = wear().orElseThrow();
    if (Double.isFinite(wear.threshold()) || !direct()) {
      return withoutShocks.timeScale();
    }
    double toSwitch =
        rates.level() > wear.start()
            ? wear.withThreshold(rates.level()).passage(0, wear.start()).timeScale()
            : 0;
    double high = rates.timeTo(1, age, rates.level());
    return toSwitch
        + (Double.isFinite(high) ? high : rates.timeTo(1, age, Double.NEGATIVE_INFINITY));
  }

  @Override
  public void describe(Run run, ResultBuilder result) {
    inner
        .as(MultiState.class)
        .filter(MultiState::recovers)
        .ifPresentOrElse(
            states -> describeRepairs(states, result), () -> inner.describe(run, result));
    fit.ifPresent(found -> found.describe(result));
    Approximation shocks = life.get().shockShare();
    Approximation failing = life.get().failingShare();
    result
        .add(Quantity.of("shockShare", "Share of units that fail by a shock", "", shocks))
        .add(
            Quantity.of(
                "wearShare",
                "Share of units that fail by wear",
                "",
                new Approximation(
                    Math.max(0, failing.value() - shocks.value()),
                    shocks.error() + failing.error(),
                    shocks.simulated())));
    if (shocks.simulated()) {
      result.info("The life under shocks comes from " + Digits.of(NEW_UNITS) + " simulated units.");
    }
    wear().filter(this::hasChain).ifPresent(wear -> result.add(residualLifeChart(wear)));
  }

  private void describeRepairs(MultiState states, ResultBuilder result) {
    ShockedStates.objection(states, rates)
        .ifPresentOrElse(
            text -> result.warn("No availability is given. " + text),
            () ->
                StateAvailability.describe(
                    as(MultiState.class).orElseThrow(),
                    life(),
                    result.info("A failure by a shock is repaired like any other.")));
  }

  private Chart residualLifeChart(Wear wear) {
    MeanResidualLives lives = new MeanResidualLives(wear, rates);
    double[] levels = Grids.linear(wear.start(), lives.mesh().top(), POINTS);
    double median = life().quantile(0.5);
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < (lives.lastAge() > 0 ? 2 : 1); i++) {
      DoubleUnaryOperator mean = lives.at(i * median);
      layers.add(
          Layer.line(
              lives.lastAge() == 0 ? "At any age" : i == 0 ? "At age 0" : "At the median life",
              Grids.map(levels, wear.direction()::orient),
              Grids.map(
                  levels, level -> level < wear.threshold() ? mean.applyAsDouble(level) : 0)));
    }
    return new Chart(
        "meanResidualLife",
        "Mean residual life",
        Axis.of("Level", "{level}"),
        Axis.of("Mean residual life", "{time}"),
        layers);
  }
}
