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
import org.wearbench.support.chain.Course;
import org.wearbench.support.chain.Flow;
import org.wearbench.support.chain.Leap;
import org.wearbench.support.chain.Mass;

/**
 * Policy iteration (Howard 1960) where nothing depends on age, so that the level is the whole
 * state.
 */
final class SteadySolver implements Solver {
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

  private final Flow flow;
  private final Mass newUnit;
  private final List<Flow.Turn> turns = new ArrayList<>();
  private Optional<Fixed> last = Optional.empty();

  /** A rule, with where it takes a unit from each node: in all, and to a further inspection. */
  private record Fixed(Action[] actions, Leap arrivals, Leap onward) {}

  SteadySolver(Flow flow, Mass newUnit, LifeLaw life, int resolution) {
    this.flow = flow;
    this.newUnit = newUnit;
    double median = life.quantile(0.5);
    double spread = life.quantile(Normal.cdf(1)) - life.quantile(Normal.cdf(-1));
    double longest = new Course(flow, 0, newUnit).end(OUTLASTS);
    for (double delay = 0; delay < longest; delay = turns.get(turns.size() - 1).end()) {
      double step = Math.min(OF_DELAY * delay, OF_SPREAD * Math.max(spread, delay - median));
      turns.add(
          flow.quickTurn(
              delay,
              Math.scalb(Math.max(Math.scalb(SHORTEST * median, -resolution), step), -resolution)));
    }
  }

  @Override
  public ActionTable improve(Prices prices, Run run) {
    Choice choice = new Choice(prices, newUnit);
    double[] values =
        last.map(rule -> values(rule, prices, run)).orElseGet(() -> choice.values().clone());
    for (Action.Visit visit : Action.Visit.values()) {
      double[] gains = prices.ifWorking(visit, values);
      for (Flow.Turn turn : turns) {
        run.checkCancelled();
        gains = turn.move().backward(gains, prices.uptime());
        choice.offer(new Action(visit, turn.end()), gains);
      }
    }
    Fixed rule = fix(choice.actions());
    last = Optional.of(rule);
    return ActionTable.on(
        flow.mesh(),
        choice.first(),
        new double[1],
        new Action[][] {rule.actions},
        tally(choice.first(), rule, prices.detection()));
  }

  private Fixed fix(Action[] actions) {
    int size = actions.length;
    Mass none = new Mass(new double[size], 0, 0);
    Leap arrivals =
        new Leap(
            size,
            node ->
                actions[node].immediate()
                    ? none
                    : flow.over(0, actions[node].delay()).forward(Mass.atNode(node, size, 1)));
    return new Fixed(
        actions,
        arrivals,
        new Leap(
            size,
            node -> actions[node].visit() == Action.Visit.INSPECT ? arrivals.from(node) : none));
  }

  /** The values of following a rule from each node, by successive substitution. */
  private double[] values(Fixed rule, Prices prices, Run run) {
    int size = rule.actions.length;
    double[] own = new double[size];
    for (int i = 0; i < size; i++) {
      Action action = rule.actions[i];
      Mass arrival = rule.arrivals.from(i);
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

  private Tally tally(Action first, Fixed rule, Detection detection) {
    Ledger ledger = new Ledger(detection);
    Mass arrival = flow.over(0, first.delay()).forward(newUnit);
    ledger.order(first, 1);
    ledger.arrive(first.visit(), arrival, 1);
    if (first.visit() == Action.Visit.INSPECT) {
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
