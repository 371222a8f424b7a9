package org.wearbench.policies.best;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.subject.Detection;
import org.wearbench.numerics.Normal;
import org.wearbench.support.chain.Flow;
import org.wearbench.support.chain.Mass;
import org.wearbench.support.chain.Mesh;
import org.wearbench.support.chain.Move;

/**
 * Backward induction (Bellman 1957) on a grid of ages, where the process or the shocks depend on
 * age.
 */
final class AgeingSolver implements Solver {
  /**
   * At resolution 0, ages rise by at most these shares of the median life and of the life's spread.
   */
  private static final double OF_MEDIAN = 1 / 20.0;

  private static final double OF_SPREAD = 1 / 6.0;

  /** Steps may be longer before the first of these quantiles of the life, and after the second. */
  private static final double EARLY = 1e-5;

  private static final double LATE = 0.9;

  /** A unit is replaced at the age that a unit left alone outlasts with this chance. */
  private static final double OUTLASTS = 1e-5;

  /**
   * At resolution 0, so many of the next ages are all on offer; then every second, every fourth,
   * and so on.
   */
  private static final int WINDOW = 10;

  private final Mesh mesh;
  private final Mass newUnit;
  private final List<Flow.Turn> turns = new ArrayList<>();
  private final double[] ages;
  private final int window;

  /** How far apart the dates on offer may be around an age, however long the delay to them. */
  private final DoubleUnaryOperator widest;

  /** The ages that are on offer from every earlier one. */
  private final DoublePredicate favoured;

  private Rhythm rhythm = Rhythm.NONE;

  AgeingSolver(Flow flow, Mass newUnit, LifeLaw life, Rhythm known, int resolution) {
    window = WINDOW << resolution;
    favoured = age -> known.nearFirst(age, resolution);
    this.newUnit = newUnit;
    mesh = flow.mesh();
    double median = life.quantile(0.5);
    double spread = life.quantile(Normal.cdf(1)) - life.quantile(Normal.cdf(-1));
    double early = life.quantile(EARLY);
    double late = life.quantile(LATE);
    double last = life.quantile(1 - OUTLASTS);
    DoubleUnaryOperator blur =
        age -> OF_SPREAD * (Math.max(spread, early - age) + Math.max(0, age - late));
    widest = age -> Math.scalb(blur.applyAsDouble(age), -resolution);
    DoubleStream.Builder grid = DoubleStream.builder().add(0);
    for (double age = 0; age < last; ) {
      double usual =
          Math.min(
              OF_MEDIAN * median + OF_SPREAD * Math.max(0, age - late), blur.applyAsDouble(age));
      double step = Math.min(usual, known.step(age, OF_SPREAD));
      Flow.Turn turn = flow.quickTurn(age, Math.scalb(step, -resolution));
      turns.add(turn);
      age = turn.end();
      grid.add(age);
    }
    ages = grid.build().toArray();
  }

  @Override
  public ActionTable improve(Prices prices, Run run) {
    int last = turns.size();
    Action[][] actions = new Action[last + 1][];
    Choice choice = new Choice(prices, newUnit);
    actions[last] = choice.actions();
    // For each kind of visit and each later age, what a visit then gains, seen from the present
    // age.
    double[][][] gains = new double[Action.Visit.values().length][last + 1][];
    for (int now = last - 1; now >= 0; now--) {
      int row = now;
      double[] values = choice.values();
      int[] offered =
          IntStream.rangeClosed(now + 1, last).filter(then -> onOffer(row, then)).toArray();
      run.parallel(
          gains.length,
          kind -> {
            gains[kind][row + 1] = prices.ifWorking(Action.Visit.values()[kind], values);
            for (int then : offered) {
              gains[kind][then] =
                  turns.get(row).move().backward(gains[kind][then], prices.uptime());
            }
            return kind;
          });
      choice = new Choice(prices, newUnit);
      for (Action.Visit visit : Action.Visit.values()) {
        for (int then : offered) {
          choice.offer(new Action(visit, ages[then] - ages[now]), gains[visit.ordinal()][then]);
        }
      }
      actions[now] = choice.actions();
    }
    return ActionTable.on(
        mesh,
        choice.first(),
        ages,
        actions,
        tally(choice.first(), actions, prices.detection(), run));
  }

  @Override
  public Rhythm rhythm() {
    return rhythm;
  }

  /** Once an age is off the offer, it stays so for all earlier rows. */
  private boolean onOffer(int now, int then) {
    int spacing = Integer.lowestOneBit(then);
    return then - now <= window * spacing
        || favoured.test(ages[then])
        || then + spacing >= ages.length
        || ages[then + spacing] - ages[then - spacing] > widest.applyAsDouble(ages[then]);
  }

  private record Appointment(Action.Visit visit, int row) {}

  private Appointment appointment(Action action, int row) {
    return new Appointment(action.visit(), ActionTable.nearest(ages, ages[row] + action.delay()));
  }

  private Tally tally(Action first, Action[][] actions, Detection detection, Run run) {
    Ledger ledger = new Ledger(detection);
    Map<Appointment, Mass> waiting = new LinkedHashMap<>();
    double[] orders = new double[ages.length];
    double haste = 0;
    ledger.order(first, 1);
    waiting.put(appointment(first, 0), newUnit);
    for (int row = 1; !waiting.isEmpty(); row++) {
      run.checkCancelled();
      // An error in a move hardly changes the best rule, but shows in full in its cost.
      Move move = turns.get(row - 1).careful();
      waiting.replaceAll((when, mass) -> move.forward(mass));
      for (Action.Visit visit : Action.Visit.values()) {
        Mass arrived = waiting.remove(new Appointment(visit, row));
        if (arrived != null) {
          ledger.arrive(visit, arrived, 1);
          for (int i = 0; i < mesh.size() && visit == Action.Visit.INSPECT; i++) {
            Action action = actions[row][i];
            ledger.order(action, arrived.at()[i]);
            if (action.visit() == Action.Visit.INSPECT) {
              orders[row] += arrived.at()[i];
              haste += arrived.at()[i] / action.delay();
            }
            if (!action.immediate()) {
              waiting.merge(
                  appointment(action, row),
                  Mass.atNode(i, mesh.size(), arrived.at()[i]),
                  (one, other) -> one.mix(1, other, 1));
            }
          }
        }
      }
    }
    rhythm = Rhythm.of(first.delay(), ages, orders, haste);
    return ledger.tally();
  }
}
