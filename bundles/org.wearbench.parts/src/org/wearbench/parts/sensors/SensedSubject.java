package org.wearbench.parts.sensors;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.GaugeError;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.FailedUnit;
import org.wearbench.core.subject.RandomStrength;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.support.filter.ExactBelief;
import org.wearbench.support.filter.FilterFactory;
import org.wearbench.support.filter.FilteredHistory;
import org.wearbench.support.filter.LevelFilter;
import org.wearbench.support.filter.RemainingLifeTable;
import org.wearbench.support.filter.SensorResponse;
import org.wearbench.support.filter.UnitHistory;
import org.wearbench.support.law.NoisyReadings;
import org.wearbench.support.law.VaryingSpeed;
import org.wearbench.support.policy.IndirectMonitoring;
import org.wearbench.support.work.BoundedCache;
import org.wearbench.support.wrapper.SubjectWrapper;

/** A subject whose level is known only through a sensor. It fails just as it would without one. */
final class SensedSubject extends SubjectWrapper
    implements FilteredHistory.Source, IndirectMonitoring {
  private static final int KEPT_CONDITIONS = 16;

  /** Survival between readings is ignored where a high level makes it no less likely than this. */
  private static final double SURELY_SURVIVED = 0.99;

  private final Wear wear;
  private final SensorResponse gauge;
  private final DecisionBasis basis;
  private final FilterFactory filters;
  private final FilterFactory.Options options;
  private final BoundedCache<Covariates, FilterFactory> byConditions =
      new BoundedCache<>(KEPT_CONDITIONS);
  private final Run run;
  private final Lazy<Optional<RemainingLifeTable>> rawLifeTable;
  private final Lazy<Optional<SensedSubject>> gauged = new Lazy<>(this::withGaugeError);

  SensedSubject(
      Subject inner,
      SensorResponse gauge,
      DecisionBasis basis,
      FilterFactory.Options options,
      Run run) {
    super(inner);
    this.gauge = gauge;
    this.basis = basis;
    this.options = options;
    filters = new FilterFactory(inner, gauge, options);
    this.run = run;
    wear = inner.wear().orElseThrow();
    rawLifeTable = new Lazy<>(() -> RemainingLifeTable.forKnownLevels(inner));
    if (!seesTruth()) {
      refuse(DirectWear.class);
    }
  }

  @Override
  public String quantity() {
    return seesTruth() ? "true level" : basis == DecisionBasis.RAW ? "reading" : "estimated level";
  }

  @Override
  public Optional<Subject> ignoringGauge() {
    return gauge instanceof ProcessGauge ? Optional.of(inner) : Optional.empty();
  }

  @Override
  public Optional<Subject> withGauge(String other, OptionalDouble noise) {
    return gauge instanceof ProcessGauge own
        ? Optional.of(
            new SensedSubject(
                inner,
                new ProcessGauge(own.error(), noise.orElse(own.noise())),
                DecisionBasis.valueOf(other.toUpperCase(Locale.ROOT)),
                options,
                run))
        : Optional.empty();
  }

  @Override
  public Optional<Subject> withProcess(Degradation process) {
    return inner
        .withProcess(process)
        .map(other -> new SensedSubject(other, gauge, basis, options, run));
  }

  @Override
  public LifeLaw life() {
    return inner.life();
  }

  @Override
  public LifeLaw remainingLife(double age, double level) {
    return inner.remainingLife(age, level);
  }

  @Override
  public LifeLaw remainingLife(Readings history) {
    return belief(history).remainingLife();
  }

  @Override
  public Belief belief(Readings history) {
    return belief(UnitHistory.of(history));
  }

  @Override
  public Unit newUnit() {
    if (seesTruth()) {
      return inner.newUnit();
    }
    return new SensedUnit(
        inner.newUnit(),
        wear,
        gauge,
        basis == DecisionBasis.RAW
            ? new RawLevelEstimator(wear, gauge, this::lifeAtFaceValue)
            : new FilteredLevelEstimator(filters, simulatedFilter()));
  }

  private LevelFilter simulatedFilter() {
    return wear.process()
        .as(LevelFilter.Source.class)
        .filter(source -> closedFormServes())
        .map(source -> source.filter(wear, gauge.noise()))
        .orElseGet(filters::forSimulation);
  }

  /** Whether only the process's own gauge tells of the level, and no other filter is asked for. */
  private boolean closedFormServes() {
    return gauge instanceof ProcessGauge
        && options.equals(
            new FilterFactory.Options(
                FilterFactory.Choice.AUTOMATIC, OptionalInt.empty(), OptionalInt.empty()))
        && inner
            .as(DirectWear.class)
            .filter(direct -> direct.shocks().stream().allMatch(ShockRates::ignoresWear))
            .isPresent();
  }

  @Override
  public void describe(Run later, ResultBuilder result) {
    inner.describe(later, result);
    switch (basis) {
      case TRUE -> result.info("Policies decide on the true level, as if the sensor were perfect.");
      case RAW ->
          result.info("Policies decide on the last reading at face value, without filtering.");
      case FILTERED -> {
        if (seesTruth()) {
          result.info("The sensor has no noise, so each reading gives the true level.");
        } else if (gauge instanceof ProcessGauge) {
          result.info(
              "The gauge error acts as a gaussian sensor: policies and advice decide on the filtered level.");
        } else {
          filters.describe(result);
        }
      }
    }
  }

  @Override
  public FilteredHistory track(UnitHistory unit) {
    Readings history = unit.readings();
    check(history);
    if (gauge.noise() > 0) {
      Subject own = inner.under(history.covariates());
      return (own == inner
              ? filters
              : byConditions.get(
                  history.covariates(), () -> new FilterFactory(own, gauge, options)))
          .track(unit, closedFormServes(), run);
    }
    double[] levels = Grids.map(history.levels(), reading -> gauge.level(gauge.signalOf(reading)));
    Belief belief =
        unit.with(
                new Readings(
                    history.unit(), history.times(), levels, history.lines(), history.covariates()))
            .belief(readExactly());
    return new FilteredHistory(
        Arrays.stream(levels)
            .mapToObj(level -> new FilteredHistory.Estimate(level, 0, level, level))
            .toList(),
        Approximation.exact(belief.level()),
        "inverse of the sensor, which has no noise",
        belief);
  }

  /** A real unit's true level is never known, so on that basis too it is filtered. */
  @Override
  public Belief belief(UnitHistory unit) {
    Readings history = unit.readings();
    check(history);
    if (gauge.noise() == 0 && basis != DecisionBasis.RAW) {
      return track(unit).belief();
    }
    double threshold =
        inner.as(RandomStrength.class).isPresent() ? Double.POSITIVE_INFINITY : wear.threshold();
    double past =
        Math.max(
            threshold, gauge.reading(gauge.signal(threshold) + Belief.SURE_ERRORS * gauge.noise()));
    Optional<Belief> failed =
        Double.isFinite(threshold) ? FailedUnit.seenIn(history, past) : Optional.empty();
    if (failed.isPresent()) {
      return failed.get();
    }
    Belief known =
        basis == DecisionBasis.RAW
            ? atFaceValue(unit)
            : inClosedForm(unit).or(() -> asGaugeError(unit)).orElseGet(() -> track(unit).belief());
    return known.failed()
        ? known
        : new SensedBelief(known, unit, FailedUnit.doubt(history, threshold));
  }

  /**
   * The belief from the filter with which the process is fitted, such as Kalman's. It knows only
   * that the unit works now, so it serves where its having survived until now tells no more.
   */
  private Optional<Belief> inClosedForm(UnitHistory unit) {
    if (!(gauge instanceof ProcessGauge own && own.noise() == own.error().sd())
        || !closedFormServes()
        || !unit.maintenance().isEmpty()) {
      return Optional.empty();
    }
    Belief known = inner.belief(unit.readings());
    Readings history = wear.fromNew(unit.readings());
    double earlier =
        Arrays.stream(history.times()).filter(time -> time < known.age()).max().orElse(known.age());
    if (VaryingSpeed.onlyRises(wear.process())
        || earlier == known.age()
        || Double.isInfinite(wear.threshold())) {
      return Optional.of(known);
    }
    double high = known.levelQuantile(SURELY_SURVIVED);
    return VaryingSpeed.bridge(wear.process())
        .filter(
            process ->
                process.staysBelow(earlier, high, known.age(), high, wear.threshold())
                    > SURELY_SURVIVED)
        .map(process -> known);
  }

  /** The belief of the process's own filter, which takes the sensor's noise for a gauge error. */
  private Optional<Belief> asGaugeError(UnitHistory unit) {
    try {
      return gauged
          .get()
          .flatMap(
              own ->
                  VaryingSpeed.onlyRises(wear.process())
                      ? own.inClosedForm(unit)
                      : Optional.of(own.track(unit).belief()));
    } catch (Problem beyondIt) {
      return Optional.empty(); // Particles can follow any readings, and say what is odd in them.
    }
  }

  private Optional<SensedSubject> withGaugeError() {
    return wear.process()
        .as(NoisyReadings.class)
        .filter(process -> gauge.additive())
        .map(process -> process.withError(gauge.noise()))
        .flatMap(
            process ->
                inner
                    .withProcess(process)
                    .map(
                        subject ->
                            new SensedSubject(
                                subject,
                                new ProcessGauge(process.as(GaugeError.class).orElseThrow()),
                                basis,
                                options,
                                run)))
        .filter(SensedSubject::closedFormServes);
  }

  private Belief atFaceValue(UnitHistory unit) {
    Readings history = unit.readings();
    Readings last =
        new Readings(
            history.unit(),
            new double[] {history.lastTime()},
            new double[] {Math.max(wear.start(), history.lastLevel())},
            new int[1],
            history.covariates());
    List<UnitHistory.Maintenance> since =
        unit.maintenance().stream().filter(action -> action.age() == history.lastTime()).toList();
    Belief taken = new UnitHistory(last, unit.loads(), since).belief(readExactly());
    if (taken.failed()) {
      return taken;
    }
    return new ExactBelief(
        taken,
        since.isEmpty() ? history.lastLevel() : taken.level(),
        taken.environment(),
        false,
        taken::remainingLife,
        Stream.concat(
                taken.remarks().stream(),
                Stream.of(
                    Message.warning(
                        "The sensor's basis is raw, so each unit's last reading is taken at face"
                            + " value, with its noise and distortion.")))
            .toList());
  }

  @Override
  public Subject readExactly() {
    return wear.process()
        .as(GaugeError.class)
        .flatMap(error -> inner.withProcess(error.exact()))
        .orElse(inner);
  }

  private LifeLaw lifeAtFaceValue(double age, double level, int load) {
    double possible = Math.max(wear.start(), level);
    return rawLifeTable
        .get()
        .map(table -> table.at(age, possible, load))
        .orElseGet(() -> Environment.remainingLife(inner, age, possible, load));
  }

  private boolean seesTruth() {
    return basis == DecisionBasis.TRUE || basis == DecisionBasis.FILTERED && gauge.noise() == 0;
  }

  private void check(Readings history) {
    WholeSteps.require(history, timeStep());
    for (int i = 0; i < history.size(); i++) {
      Optional<String> objection = gauge.objection(history.levels()[i]);
      if (objection.isPresent()
          && !(history.times()[i] <= wear.startAge() && history.levels()[i] == wear.start())) {
        throw new Problem(
            "dataset",
            "The reading "
                + Digits.of(wear.direction().orient(history.levels()[i]), 7)
                + " of "
                + history.where(i)
                + " is outside the sensor's range: "
                + objection.get()
                + ". Correct it or remove it; a failed unit gives no reading.");
      }
    }
  }
}
