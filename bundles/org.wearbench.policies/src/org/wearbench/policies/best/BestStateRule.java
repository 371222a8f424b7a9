package org.wearbench.policies.best;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.states.StateMove;
import org.wearbench.support.states.StateTransitions;
import org.wearbench.support.states.StateVisit;

/**
 * The cheapest rule for a chain of states, among delays on a geometric grid. Policy iteration
 * (Howard 1960) serves the ages at which the chain is steady, and backward induction those before.
 * Each rule is costed exactly, and its rate is the next trial rate (Dinkelbach 1967).
 */
final class BestStateRule {
  /** The shortest delay, as a share of the median life and of the grid's relative spacing. */
  private static final double SHORTEST = 1 / 64.0;

  /** Delays end where a unit in any state outlasts them with this chance. */
  private static final double OUTLASTS = 1e-12;

  private static final int MOST_DOUBLINGS = 64;
  private static final int MOST_ROUNDS = 100;
  private static final int MOST_AGES = 1500;

  private final StateTransitions chain;
  private final Costs costs;
  private final Detection detection;
  private final double step;
  private final int states;

  /** The steps of age before the chain is steady. */
  private final int ages;

  /** The visits that are open to a unit once the chain is steady, by rising delay. */
  private final List<StateVisit> steady = new ArrayList<>();

  private BestStateRule(Subject subject, StateTransitions chain, Costs costs, int perDoubling) {
    this.chain = chain;
    this.costs = costs;
    detection = subject.detection();
    step = subject.timeStep();
    states = chain.stateLevels().length;
    ages = step > 0 ? (int) WholeSteps.in(chain.steadyAge(), step) : 0;
    for (StateMove move : moves(subject.life().quantile(0.5), perDoubling)) {
      steady.add(new StateVisit(move, false));
      steady.add(new StateVisit(move, true));
    }
  }

  /** Why the best rule of a subject cannot be found, as a clause. */
  static Optional<String> objection(Subject subject) {
    Optional<StateTransitions> chain = subject.as(StateTransitions.class);
    if (chain.isEmpty()) {
      return Optional.of("its state does not alone tell when it fails");
    }
    double[] levels = chain.get().stateLevels();
    if (Arrays.stream(levels).distinct().count() < levels.length) {
      return Optional.of(
          "two working states have one score, so an inspection cannot tell them apart");
    }
    return chain.get().steadyAge() > MOST_AGES * subject.timeStep()
        ? Optional.of("its scenario runs for more than " + Digits.of(MOST_AGES) + " steps")
        : Optional.empty();
  }

  /**
   * The cost is off by about the square of the grid's spacing, and a coarser grid shows how far.
   */
  static BestRule solve(Subject subject, Costs costs, double precision, Run run) {
    StateTransitions chain = subject.as(StateTransitions.class).orElseThrow();
    int perDoubling = (int) Math.ceil(1 / Math.sqrt(precision));
    ActionTable rough = new BestStateRule(subject, chain, costs, perDoubling).settle(run);
    ActionTable fine = new BestStateRule(subject, chain, costs, 2 * perDoubling).settle(run);
    if (subject.detection() != Detection.EVIDENT && fine.rate(costs) >= costs.downtime()) {
      return BestRule.leftAlone(fine, Evaluation.neverRenewed(costs));
    }
    return new BestRule(fine, Evaluation.of(fine.tally(), rough.tally(), costs));
  }

  /** Each octave of delays is the square of the one before. Whole steps are all tried at first. */
  private List<StateMove> moves(double median, int perDoubling) {
    double unit = step > 0 ? step : SHORTEST * median / perDoubling / perDoubling;
    int first = step > 0 ? Math.max(perDoubling, ages) : perDoubling;
    List<StateMove> moves = new ArrayList<>();
    StateMove one = chain.move(chain.steadyAge(), unit);
    for (int count = 1; count < 2 * first; count++) {
      moves.add(count == 1 ? one : moves.get(count - 2).then(one));
    }
    while (!outlasts(moves.get(moves.size() - 1))) {
      if (moves.size() > MOST_DOUBLINGS * first) {
        throw BestPossible.unsuited("from some state it may never fail");
      }
      moves.add(moves.get(moves.size() - first).times(2));
    }
    return step > 0 ? moves : moves.subList(perDoubling - 1, moves.size());
  }

  private boolean outlasts(StateMove move) {
    return IntStream.range(0, states).allMatch(state -> move.survival(state) < OUTLASTS);
  }

  private ActionTable settle(Run run) {
    StateVisit longest = steady.get(steady.size() - 2);
    List<StateVisit> visits = Collections.nCopies(states, longest);
    Tally unplanned = longest.tally(0, detection, new Tally[0]);
    ActionTable table = induce(visits, costs.of(unplanned) / unplanned.length(), run);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double rate = table.rate(costs);
      Tally[] found = StateVisit.steady(visits, detection);
      visits =
          IntStream.range(0, states)
              .mapToObj(state -> cheapest(state, steady, any -> found, rate, true))
              .toList();
      Tally[] improved = StateVisit.steady(visits, detection);
      table = induce(visits, rate, run);
      if (table.rate(costs) >= rate && Arrays.equals(found, improved)) {
        break;
      }
    }
    return table;
  }

  /** The rule that is best at a trial rate, if these visits are made once the chain is steady. */
  private ActionTable induce(List<StateVisit> last, double rate, Run run) {
    Tally[][] found = new Tally[ages + 1][];
    List<List<StateVisit>> rows = new ArrayList<>(Collections.nCopies(ages + 1, last));
    found[ages] = StateVisit.steady(last, detection);
    List<StateVisit> open = steady;
    Function<StateVisit, Tally[]> then = any -> found[ages];
    for (int age = ages - 1; age >= 0; age--) {
      run.checkCancelled();
      int now = age;
      open = earlier(open, chain.move(age * step, step));
      then = visit -> found[(int) Math.min(ages, now + Math.rint(visit.move().duration() / step))];
      List<StateVisit> row = new ArrayList<>();
      found[age] = new Tally[states];
      for (int state = 0; state < states; state++) {
        row.add(cheapest(state, open, then, rate, true));
        found[age][state] = row.get(state).tally(state, detection, then.apply(row.get(state)));
      }
      rows.set(age, row);
    }
    StateVisit first = cheapest(0, open, then, rate, false);
    int[] order =
        IntStream.range(0, states)
            .boxed()
            .sorted(Comparator.comparingDouble(state -> chain.stateLevels()[state]))
            .mapToInt(Integer::intValue)
            .toArray();
    return new ActionTable(
        action(first),
        IntStream.rangeClosed(0, ages).mapToDouble(age -> age * step).toArray(),
        Arrays.stream(order).mapToDouble(state -> chain.stateLevels()[state]).toArray(),
        rows.stream()
            .map(row -> Arrays.stream(order).mapToObj(row::get).map(this::action))
            .map(row -> row.toArray(TableAction[]::new))
            .toArray(TableAction[][]::new),
        first.tally(0, detection, then.apply(first)));
  }

  /** The visits that are open one step earlier: after that step, or on any of the same dates. */
  private List<StateVisit> earlier(List<StateVisit> later, StateMove first) {
    List<StateVisit> open = new ArrayList<>();
    StateMove move = first;
    for (int i = 0; ; i += 2) {
      open.add(new StateVisit(move, false));
      open.add(new StateVisit(move, true));
      if (i == later.size() || outlasts(move)) {
        return open;
      }
      move = first.then(later.get(i).move());
    }
  }

  /** A gain below rounding does not displace an earlier or plainer visit. */
  private StateVisit cheapest(
      int state,
      List<StateVisit> open,
      Function<StateVisit, Tally[]> then,
      double rate,
      boolean mayReplaceNow) {
    double tie = new ParametricCosts(costs, detection, rate).tie();
    StateVisit best = StateVisit.replaceNow(states);
    double least = mayReplaceNow ? costs.preventive() : Double.POSITIVE_INFINITY;
    for (StateVisit visit : open) {
      Tally tally = visit.tally(state, detection, then.apply(visit));
      double value = costs.of(tally) - rate * tally.length();
      if (value < least - tie) {
        best = visit;
        least = value;
      }
    }
    return best;
  }

  private TableAction action(StateVisit visit) {
    double duration = visit.move().duration();
    return new TableAction(
        visit.inspects() ? TableAction.Visit.INSPECT : TableAction.Visit.REPLACE,
        step > 0 ? Math.rint(duration / step) * step : duration);
  }
}
