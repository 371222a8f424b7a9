package org.wearbench.analyses.fleet.forecast;

import static org.wearbench.support.forecast.PeriodTotals.COST;
import static org.wearbench.support.forecast.PeriodTotals.FAILURES;
import static org.wearbench.support.forecast.PeriodTotals.REPLACEMENTS;

import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Criterion;
import org.wearbench.support.forecast.ForecastPeriods;
import org.wearbench.support.forecast.PeriodTotals;

/**
 * The expected events of units that share their conditions, on an even grid of time. It solves the
 * renewal equation of age replacement (Barlow and Proschan 1965) by the sums of Xie (1989). A unit
 * that never fails is replaced on known dates, which are kept off the grid so that each falls in
 * its own period.
 */
final class RenewalGrid {
  private final FleetModel model;
  private final ForecastPeriods periods;
  private final ForecastPeriods cells;
  private final int perPeriod;
  private final double age;

  /** The failures in each cell, and the planned replacements that follow from earlier failures. */
  private final double[] failed;

  private final double[] planned;

  /** The new units that start at each node. */
  private final double[] started;

  /** A grid with so many cells in each period. */
  RenewalGrid(FleetModel model, int perPeriod) {
    this.model = model;
    this.perPeriod = perPeriod;
    periods = model.periods();
    cells =
        new ForecastPeriods(
            periods.horizon(), Math.min(periods.length(), periods.horizon()) / perPeriod);
    age = model.replacementAge().orElse(Double.POSITIVE_INFINITY);
    failed = new double[cells.count()];
    planned = new double[cells.count()];
    started = new double[cells.count() + 1];
  }

  /**
   * Adds the events of some units to the totals. A grid serves once.
   *
   * @param parts how finely their ages are pooled
   */
  void add(Covariates conditions, Register units, int parts, PeriodTotals totals, Run run) {
    Register inTime =
        new Register(
            units.assets().stream().filter(each -> each.age() < age).toList(), units.byAge());
    for (Asset asset : inTime.pooled(parts)) {
      run.checkCancelled();
      addFirstFailures(asset);
    }
    if (model.rule().isPresent()) {
      LifeLaw life = model.subject().under(conditions).life();
      double survival = Double.isFinite(age) ? life.reliability(age) : 0;
      units.assets().forEach(asset -> addKnownDates(asset, survival, totals));
      renew(life, survival);
    }
    Criterion criterion = model.costs().criterion();
    for (int cell = 0; cell < failed.length; cell++) {
      int period = Math.min(periods.count() - 1, cell / perPeriod);
      double from = cells.start(cell);
      double worth = criterion.worth(from, cells.end(cell)) / (cells.end(cell) - from);
      totals.addIn(FAILURES, period, failed[cell]);
      totals.addIn(
          REPLACEMENTS, period, model.rule().isPresent() ? failed[cell] + planned[cell] : 0);
      totals.addIn(
          COST,
          period,
          worth
              * (model.costs().corrective() * failed[cell]
                  + model.costs().preventive() * planned[cell]));
    }
  }

  private void addFirstFailures(Asset asset) {
    LifeLaw life = asset.remainingLife(model.subject());
    double due = age - asset.age();
    double before = 0;
    for (int cell = 0; cell < failed.length && cells.start(cell) < due; cell++) {
      double reached = Math.max(before, life.failure(Math.min(due, cells.end(cell))));
      failed[cell] += asset.count() * (reached - before);
      before = reached;
    }
  }

  private void addKnownDates(Asset asset, double survival, PeriodTotals totals) {
    double first = Math.max(0, age - asset.age());
    if (!periods.holds(first)) {
      return;
    }
    double count =
        asset.count() * (first == 0 ? 1 : asset.remainingLife(model.subject()).reliability(first));
    for (int i = 0; periods.holds(first + i * age); i++) {
      double date = first + i * age;
      totals.add(REPLACEMENTS, date, count);
      totals.pay(date, count * model.costs().preventive(), model.costs().criterion());
      int cell = cells.indexOf(date);
      double share = Math.max(0, (date - cells.start(cell)) / cells.length());
      started[cell] += count * (1 - share);
      started[cell + 1] += count * share;
      count *= survival;
    }
  }

  /** A cell's renewals start half at each of its ends. */
  private void renew(LifeLaw life, double survival) {
    double step = cells.length();
    int whole = (int) Math.min(failed.length, age / step);
    double rest = whole < failed.length ? age / step - whole : 0;
    double[] chances = new double[Math.min(failed.length, whole + 1)];
    double before = 0;
    for (int i = 0; i < chances.length; i++) {
      double reached = Math.max(before, life.failure(Math.min(age, (i + 1) * step)));
      chances[i] = reached - before;
      before = reached;
    }
    double[] renewed = new double[failed.length];
    for (int cell = 0; cell < failed.length; cell++) {
      // The last cell may be cut short by the horizon.
      double part = (cells.end(cell) - cells.start(cell)) / step;
      double later = 0;
      for (int node = Math.max(0, cell - chances.length + 1); node <= cell; node++) {
        later += started[node] * chances[cell - node];
      }
      planned[cell] =
          part
              * survival
              * ((cell >= whole ? (1 - rest) * renewed[cell - whole] : 0)
                  + (cell > whole ? rest * renewed[cell - whole - 1] : 0));
      double own = part * chances[0] / 2;
      failed[cell] = (failed[cell] + part * later + own * planned[cell]) / (1 - own);
      renewed[cell] = failed[cell] + planned[cell];
      started[cell] += renewed[cell] / 2;
      started[cell + 1] += renewed[cell] / 2;
    }
  }
}
