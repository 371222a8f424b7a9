package org.wearbench.analyses.fleet.forecast;

import static org.wearbench.support.forecast.PeriodTotals.COST;
import static org.wearbench.support.forecast.PeriodTotals.FAILURES;
import static org.wearbench.support.forecast.PeriodTotals.FURTHER;
import static org.wearbench.support.forecast.PeriodTotals.REPLACEMENTS;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.fit.LifeIntervals;
import org.wearbench.support.forecast.ForecastPeriods;
import org.wearbench.support.forecast.PeriodTotals;

/**
 * Expectations without simulation: for units that are not renewed, and for replacement by age or at
 * an evident failure. The grid and the pools of ages are halved until the totals settle.
 *
 * @param perPeriod the cells in each period of the first grid
 */
record RenewalForecast(int perPeriod) {
  private static final double TOLERANCE = 2e-5;
  private static final int LEAST_CELLS = 48;
  private static final int MOST_CELLS = 8192;
  private static final int CELLS_IN_A_LIFE = 8;
  private static final int FIRST_PARTS = 250;

  /** A grid is refined only while it takes fewer values of a life law than this. */
  private static final double MOST_WORK = 1e7;

  /** Each set of conditions has a renewal equation of its own. */
  private static final int MOST_CONDITIONS = 50;

  /** The method, if it applies. */
  static Optional<RenewalForecast> of(FleetModel model, Register register) {
    Subject subject = model.subject();
    ForecastPeriods periods = model.periods();
    if (model.repaired()) {
      return Optional.empty();
    }
    if (model.rule().isEmpty()) {
      return Optional.of(
          new RenewalForecast(
              discounted(model) ? (int) Math.ceil((double) LEAST_CELLS / periods.count()) : 1));
    }
    Set<Covariates> conditions = register.byConditions().keySet();
    if (model.replacementAge().isEmpty()
        || subject.detection() != Detection.EVIDENT
        || subject.timeStep() > 0
        || !subject.independentCycles()
        || conditions.size() > MOST_CONDITIONS) {
      return Optional.empty();
    }
    double shortest =
        conditions.stream()
            .mapToDouble(own -> subject.under(own).life().timeScale())
            .reduce(model.replacementAge().orElseThrow(), Math::min);
    double step = Math.min(shortest / CELLS_IN_A_LIFE, periods.horizon() / LEAST_CELLS);
    double perPeriod = Math.ceil(Math.min(periods.length(), periods.horizon()) / step);
    return Optional.of(new RenewalForecast((int) perPeriod))
        .filter(any -> perPeriod * periods.count() <= MOST_CELLS / 4);
  }

  private static boolean discounted(FleetModel model) {
    return model.costs().criterion().discountRate() > 0;
  }

  /** The expectations on the first grid, which are good enough for comparing parameters. */
  PeriodTotals rough(FleetModel model, Register register, Run run) {
    return solve(model, register, perPeriod, FIRST_PARTS, run);
  }

  /** The expectations, with bounds on their errors. */
  ExpectedTotals expected(FleetModel model, Register register, Run run) {
    boolean gridded = model.rule().isPresent() || discounted(model);
    int cells = perPeriod;
    int parts = FIRST_PARTS;
    PeriodTotals fine = rough(model, register, run);
    double[] errors = new double[fine.sums().length];
    double[] changes = errors.clone();
    int settled = 0;
    boolean more = gridded || rows(register, parts) < register.assets().size();
    while (more) {
      PeriodTotals coarse = fine;
      cells *= gridded ? 2 : 1;
      parts *= 2;
      fine = solve(model, register, cells, parts, run);
      // The kink at the age of replacement makes convergence uneven, so two changes are heeded.
      for (int i = 0; i < errors.length; i++) {
        double change = Math.abs(fine.sums()[i] - coarse.sums()[i]);
        errors[i] = Math.max(change, changes[i] / 2);
        changes[i] = change;
      }
      settled = settled(fine, changes) ? settled + 1 : 0;
      double count = (double) cells * model.periods().count();
      more =
          settled < 2
              && 2 * count <= MOST_CELLS
              && 2 * count * rows(register, 2 * parts) <= MOST_WORK;
    }
    boolean simulated = addErrorOfLaws(model, register, fine, errors);
    return new ExpectedTotals(
        fine,
        errors,
        simulated,
        model.rule().isPresent()
            ? "The expectations come from the renewal equation."
            : "The expectations are sums of each unit's chance of failing.");
  }

  private static int rows(Register register, int parts) {
    return register.byConditions().values().stream()
        .mapToInt(group -> group.pooled(parts).size())
        .sum();
  }

  private static boolean settled(PeriodTotals totals, double[] changes) {
    return IntStream.range(0, FURTHER)
        .allMatch(
            measure -> changes[totals.totalPlace(measure)] <= TOLERANCE * totals.total(measure));
  }

  private static PeriodTotals solve(
      FleetModel model, Register register, int cells, int parts, Run run) {
    PeriodTotals totals = model.newTotals();
    register
        .byConditions()
        .forEach(
            (conditions, group) ->
                new RenewalGrid(model, cells).add(conditions, group, parts, totals, run));
    return totals;
  }

  /**
   * Allows for life laws that are themselves approximate: each life that may end wrongly moves a
   * count by up to 1.
   *
   * @return whether the laws are simulated
   */
  private static boolean addErrorOfLaws(
      FleetModel model, Register register, PeriodTotals totals, double[] errors) {
    LifeLaw life = model.subject().life();
    if (!LifeIntervals.costly(life)) {
      return false;
    }
    double horizon = model.periods().horizon();
    double age = model.replacementAge().orElse(Double.POSITIVE_INFINITY);
    Approximation doubt =
        life.reliabilityWithError(Math.min(Math.min(age, horizon), life.timeScale()))
            .times(totals.total(REPLACEMENTS));
    for (Asset asset : register.sample(FIRST_PARTS, any -> 0).assets()) {
      double time = Math.max(0, Math.min(horizon, age - asset.age()));
      doubt =
          doubt.plus(
              asset.remainingLife(model.subject()).reliabilityWithError(time).times(asset.count()));
    }
    errors[totals.totalPlace(FAILURES)] += doubt.error();
    errors[totals.totalPlace(REPLACEMENTS)] += model.rule().isPresent() ? doubt.error() : 0;
    errors[totals.totalPlace(COST)] += doubt.error() * model.costs().corrective();
    return doubt.simulated();
  }
}
