package org.wearbench.parts.sensors;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.support.filter.ExactBelief;
import org.wearbench.support.filter.FilterFactory;
import org.wearbench.support.filter.FilteredHistory;
import org.wearbench.support.filter.LoadPath;
import org.wearbench.support.filter.RemainingLifeTable;
import org.wearbench.support.filter.SensorResponse;
import org.wearbench.support.policy.Sensed;
import org.wearbench.support.wrapper.SubjectWrapper;

/** A subject whose level is known only through a sensor. It fails just as it would without one. */
final class SensedSubject extends SubjectWrapper implements FilteredHistory.Source, Sensed {
  private final Wear wear;
  private final SensorResponse gauge;
  private final DecisionBasis basis;
  private final FilterFactory filters;
  private final Run run;
  private final Lazy<Optional<RemainingLifeTable>> rawLifeTable;

  SensedSubject(
      Subject inner, SensorResponse gauge, DecisionBasis basis, FilterFactory filters, Run run) {
    super(inner);
    this.gauge = gauge;
    this.basis = basis;
    this.filters = filters;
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
    return belief(history, Optional.empty());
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
            : new FilteredLevelEstimator(filters));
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
        } else {
          filters.describe(result);
        }
      }
    }
  }

  @Override
  public FilteredHistory track(Readings history, Optional<LoadPath> loads) {
    check(history);
    if (gauge.noise() > 0) {
      return filters.track(history, loads, run);
    }
    double[] levels = Grids.map(history.levels(), reading -> gauge.level(gauge.signalOf(reading)));
    Belief belief =
        ExactBelief.of(
            inner,
            new Readings(
                history.unit(), history.times(), levels, history.lines(), history.covariates()),
            loads);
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
  public Belief belief(Readings history, Optional<LoadPath> loads) {
    if (basis != DecisionBasis.RAW) {
      return track(history, loads).belief();
    }
    check(history);
    Belief taken =
        ExactBelief.of(
            inner,
            Readings.of(
                history.unit(),
                new double[] {history.lastTime()},
                new double[] {Math.max(wear.start(), history.lastLevel())}),
            loads);
    return new ExactBelief(
        taken.age(),
        history.lastLevel(),
        taken.environment(),
        taken::remainingLife,
        Stream.concat(
                taken.remarks().stream(),
                Stream.of(
                    Message.warning(
                        "The sensor's basis is raw, so each unit's last reading is taken at face"
                            + " value, with its noise and distortion.")))
            .toList());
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
