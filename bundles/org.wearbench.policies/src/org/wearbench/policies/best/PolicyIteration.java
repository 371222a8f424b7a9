package org.wearbench.policies.best;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.subject.Detection;
import org.wearbench.numerics.Normal;
import org.wearbench.support.chain.LevelDistribution;
import org.wearbench.support.chain.LevelDistributionByAge;
import org.wearbench.support.chain.TransitionMatrix;
import org.wearbench.support.chain.WearAndShockTransitions;

/**
 * Policy iteration (Howard 1960) where nothing depends on age, so that the level is the whole
 * state.
 */
final class PolicyIteration implements DecisionSolver {
  /**
   * At resolution 0, the shortest delay is this share of the median life, and delays rise by at
   * most these shares of themselves and of the life's spread.
   */
  private static final double SHORTEST = 1 / 256.0;

  private static final double OF_DELAY = 1 / 8.0;
  private static final double OF_SPREAD = 1 / 12.0;

  /** The longest delay is that which a new unit outlasts with this chance. */
  private static final double OUTLASTS = 1e-7;

  private static final int MOST_SWEEPS = 5000;

  private final WearAndShockTransitions flow;
  private final LevelDistribution newUnit;
  private final List<WearAndShockTransitions.TimeStep> turns = new ArrayList<>();
  private Optional<Fixed> last = Optional.empty();

  /** A rule, with where it takes a unit from each node: in all, and to a further inspection. */
  private record Fixed(TableAction[] actions, TransitionMatrix arrivals, TransitionMatrix onward) {}

  PolicyIteration(
      WearAndShockTransitions flow, LevelDistribution newUnit, LifeLaw life, int resolution) {
    this.flow = flow;
    this.newUnit = newUnit;
    double median = life.quantile(0.5);
    double spread = life.quantile(Normal.cdf(1)) - life.quantile(Normal.cdf(-1));
    double longest = new LevelDistributionByAge(flow, 0, newUnit).end(OUTLASTS);
    for (double delay = 0; delay < longest; delay = turns.get(turns.size() - 1).end()) {
      double step = Math.min(OF_DELAY * delay, OF_SPREAD * Math.max(spread, delay - median));
      turns.add(
          flow.quickTurn(
              delay,
              Math.scalb(Math.max(Math.scalb(SHORTEST * median, -resolution), step), -resolution)));
    }
  }

  @Override
  public ActionTable improve(ParametricCosts prices, Run run) {
    CheapestActions choice = new CheapestActions(prices, newUnit);
    double[] values =
        last.map(rule -> values(rule, prices, run)).orElseGet(() -> choice.values().clone());
    for (TableAction.Visit visit : TableAction.Visit.values()) {
      double[] gains = prices.ifWorking(visit, values);
      for (WearAndShockTransitions.TimeStep turn : turns) {
        run.checkCancelled();
        gains = turn.move().backward(gains, prices.uptime());
        choice.offer(new TableAction(visit, turn.end()), gains);
      }
    }
    Fixed rule = fix(choice.actions());
    last = Optional.of(rule);
    return ActionTable.on(
        flow.mesh(),
        choice.first(),
        new double[1],
        new TableAction[][] {rule.actions},
        tally(choice.first(), rule, prices.detection()));
  }

  private Fixed fix(TableAction[] actions) {
    int size = actions.length;
    LevelDistribution none = new LevelDistribution(new double[size], 0, 0);
    TransitionMatrix arrivals =
        new TransitionMatrix(
            size,
            node ->
                actions[node].immediate()
                    ? none
                    : flow.over(0, actions[node].delay())
                        .forward(LevelDistribution.atNode(node, size, 1)));
    return new Fixed(
        actions,
        arrivals,
        new TransitionMatrix(
            size,
            node ->
                actions[node].visit() == TableAction.Visit.INSPECT ? arrivals.from(node) : none));
  }

  /** The values of following a rule from each node, by successive substitution. */
  private double[] values(Fixed rule, ParametricCosts prices, Run run) {
    int size = rule.actions.length;
    double[] own = new double[size];
    for (int i = 0; i < size; i++) {
      TableAction action = rule.actions[i];
      LevelDistribution arrival = rule.arrivals.from(i);
      own[i] =
          action.immediate()
              ? prices.costs().preventive()
              : prices.ifFailed(action.visit(), action.delay())
                  + prices.uptime() * arrival.uptime()
                  + prices.ifWorking(action.visit(), new double[1])[0] * arrival.total();
    }
    double[] values = own.clone();
    double[] term = own;
    for (int sweep = 0;
        sweep < MOST_SWEEPS && Arrays.stream(term).anyMatch(part -> Math.abs(part) > prices.tie());
        sweep++) {
      run.checkCancelled();
      term = rule.onward.backward(term, 0);
      for (int i = 0; i < size; i++) {
        values[i] += term[i];
      }
    }
    return values;
  }

  private Tally tally(TableAction first, Fixed rule, Detection detection) {
    MeanCycleSums ledger = new MeanCycleSums(detection);
    LevelDistribution arrival = flow.over(0, first.delay()).forward(newUnit);
    ledger.order(first, 1);
    ledger.arrive(first.visit(), arrival, 1);
    if (first.visit() == TableAction.Visit.INSPECT) {
      double[] seen =
          rule.onward
              .repeated(arrival)
              .orElseThrow(
                  () ->
                      new Problem(
                          "The best rule would inspect without end. Give inspections a price, or use periodic-inspection."))
              .at();
      for (int i = 0; i < seen.length; i++) {
        ledger.order(rule.actions[i], seen[i]);
        ledger.arrive(rule.actions[i].visit(), rule.arrivals.from(i), seen[i]);
      }
    }
    return ledger.tally();
  }
}
