package org.wearbench.policies.best;

import java.util.List;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.chain.ShockExposure;
import org.wearbench.support.chain.WearAndShockTransitions;
import org.wearbench.support.chain.WearChain;

/** The solution of the decision problem, on grids that are refined until its cost settles. */
record BestRule(ActionTable table, Evaluation evaluation) {
  private static final int MOST_ROUNDS = 30;

  /** Rounds stop when the rate moves by less than this share of the precision asked for. */
  private static final double SETTLED = 0.01;

  /** Two grids can agree by chance, so no error is below this share of the precision asked for. */
  private static final double LEAST_ERROR = 0.25;

  /** The work grows with the nodes, and with the square of the ages too where those matter. */
  private static final int FINEST_STEADY = 3;

  private static final int FINEST_AGEING = 2;

  /**
   * How often the coarsest grid of ages is laid again, to suit the inspections of the rule found on
   * it.
   */
  private static final int ADAPTATIONS = 2;

  /** Differences between grids shrink quickly if each is at most this share of the one before. */
  private static final double QUICKLY = 0.4;

  static BestRule solve(
      Subject subject, Wear wear, ShockRates rates, Costs costs, double precision, Run run) {
    LifeLaw life = subject.life();
    boolean evident = subject.detection() == Detection.EVIDENT;
    ParametricCosts prices =
        new ParametricCosts(
            costs,
            subject.detection(),
            evident
                ? costs.corrective() / life.mean().value()
                : Math.min(costs.downtime(), costs.corrective() / life.quantile(0.5)));
    DecisionSolver solver = solver(wear, rates, life, InspectionPattern.NONE, 0);
    ActionTable rough = settle(solver, prices, precision, run);
    for (int again = 0; again < ADAPTATIONS && !rough.steady(); again++) {
      solver = solver(wear, rates, life, solver.rhythm(), 0);
      rough = settle(solver, prices.at(rough.rate(costs)), precision, run);
    }
    int finest = rough.steady() ? FINEST_STEADY : FINEST_AGEING;
    double before = Double.POSITIVE_INFINITY;
    for (int resolution = 1; ; resolution++) {
      run.progress("Refining the grid", (double) resolution / (finest + 1));
      solver = solver(wear, rates, life, solver.rhythm(), resolution);
      ActionTable fine = settle(solver, prices.at(rough.rate(costs)), precision, run);

      if (!evident && Math.min(rough.rate(costs), fine.rate(costs)) >= costs.downtime()) {
        return leftAlone(fine, Evaluation.neverRenewed(costs));
      }
      Evaluation found = Evaluation.of(fine.tally(), rough.tally(), costs);
      double rate = found.costRate().value();
      boolean reached = found.costRate().error() <= precision * rate;
      if (reached || resolution == finest) {
        // If the differences shrink slowly, those still to come may add up to more than the last.
        double error =
            (found.costRate().error() > QUICKLY * before ? 2 : 1) * found.costRate().error();
        return new BestRule(
            fine,
            new Evaluation(
                fine.tally(),
                Approximation.bounded(rate, Math.max(error, LEAST_ERROR * precision * rate)),
                found.cycleLength(),
                found.preventiveShare(),
                found.inspections(),
                found.availability(),
                reached
                    ? List.of()
                    : List.of(
                        Message.warning(
                            "The finest grid gives the best possible cost rate only to "
                                + Digits.percent(error / rate)
                                + ", short of the precision asked for."))));
      }
      rough = fine;
      before = found.costRate().error();
    }
  }

  private static DecisionSolver solver(
      Wear wear, ShockRates rates, LifeLaw life, InspectionPattern known, int resolution) {
    WearChain chain = WearChain.dense(wear, resolution, rates.level());
    WearAndShockTransitions flow = chain.flow(ShockExposure.fatal(rates));
    return flow.steadyFrom(0)
        ? new PolicyIteration(flow, chain.newUnit(), life, resolution)
        : new BackwardInduction(flow, chain.newUnit(), life, known, resolution);
  }

  private static ActionTable settle(
      DecisionSolver solver, ParametricCosts start, double precision, Run run) {
    ParametricCosts prices = start;
    for (int round = 1; ; round++) {
      ActionTable table = solver.improve(prices, run);
      double rate = table.rate(prices.costs());
      // A unit that is left down costs the rate of downtime, so no higher rate is worth trying.
      double next =
          prices.detection() == Detection.EVIDENT
              ? rate
              : Math.min(rate, prices.costs().downtime());
      // Induction is exact at its trial rate, and the next rate is right to second order. Policy
      // iteration also needs its values to settle.
      double change = Math.abs(next - prices.rate());
      boolean settled =
          table.steady()
              ? change <= SETTLED * precision * next
                  && round > 2
                  && (next == rate || round > MOST_ROUNDS / 2)
              : change <= Math.sqrt(SETTLED * precision) * next;
      if (settled || round == MOST_ROUNDS) {
        return table;
      }
      prices = prices.at(next);
    }
  }

  static BestRule leftAlone(ActionTable grid, Evaluation evaluation) {
    TableAction never = new TableAction(TableAction.Visit.REPLACE, Double.POSITIVE_INFINITY);
    return new BestRule(
        new ActionTable(
            never,
            new double[1],
            new double[] {grid.bounds()[grid.bounds().length - 1]},
            new TableAction[][] {{never}},
            evaluation.tally()),
        evaluation);
  }
}
