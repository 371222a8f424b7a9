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
import org.wearbench.support.chain.LevelDistribution;
import org.wearbench.support.chain.LevelMesh;
import org.wearbench.support.chain.LevelTransition;
import org.wearbench.support.chain.WearAndShockTransitions;

/**
 * Backward induction (Bellman 1957) on a grid of ages, where the process or the shocks depend on
 * age.
 */
final class BackwardInduction implements DecisionSolver {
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

  private final LevelMesh mesh;
  private final LevelDistribution newUnit;
  private final List<WearAndShockTransitions.TimeStep> turns = new ArrayList<>();
  private final double[] ages;
  private final int window;

  /** How far apart the dates on offer may be around an age, however long the delay to them. */
  private final DoubleUnaryOperator widest;

  /** The ages that are on offer from every earlier one. */
  private final DoublePredicate favoured;

  private InspectionPattern rhythm = InspectionPattern.NONE;

  BackwardInduction(
      WearAndShockTransitions flow,
      LevelDistribution newUnit,
      LifeLaw life,
      InspectionPattern known,
      int resolution) {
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
      WearAndShockTransitions.TimeStep turn = flow.quickTurn(age, Math.scalb(step, -resolution));
      turns.add(turn);
      age = turn.end();
      grid.add(age);
    }
    ages = grid.build().toArray();
  }

  @Override
  public ActionTable improve(ParametricCosts prices, Run run) {
    int last = turns.size();
    TableAction[][] actions = new TableAction[last + 1][];
    CheapestActions choice = new CheapestActions(prices, newUnit);
    actions[last] = choice.actions();
    // For each kind of visit and each later age, what a visit then gains, seen from the present
    // age.
    double[][][] gains = new double[TableAction.Visit.values().length][last + 1][];
    for (int now = last - 1; now >= 0; now--) {
      int row = now;
      double[] values = choice.values();
      int[] offered =
          IntStream.rangeClosed(now + 1, last).filter(then -> onOffer(row, then)).toArray();
      run.parallel(
          gains.length,
          kind -> {
            gains[kind][row + 1] = prices.ifWorking(TableAction.Visit.values()[kind], values);
            for (int then : offered) {
              gains[kind][then] =
                  turns.get(row).move().backward(gains[kind][then], prices.uptime());
            }
            return kind;
          });
      choice = new CheapestActions(prices, newUnit);
      for (TableAction.Visit visit : TableAction.Visit.values()) {
        for (int then : offered) {
          choice.offer(
              new TableAction(visit, ages[then] - ages[now]), gains[visit.ordinal()][then]);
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
  public InspectionPattern rhythm() {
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

  private record Appointment(TableAction.Visit visit, int row) {}

  private Appointment appointment(TableAction action, int row) {
    return new Appointment(action.visit(), ActionTable.nearest(ages, ages[row] + action.delay()));
  }

  private Tally tally(TableAction first, TableAction[][] actions, Detection detection, Run run) {
    MeanCycleSums ledger = new MeanCycleSums(detection);
    Map<Appointment, LevelDistribution> waiting = new LinkedHashMap<>();
    double[] orders = new double[ages.length];
    double haste = 0;
    ledger.order(first, 1);
    waiting.put(appointment(first, 0), newUnit);
    for (int row = 1; !waiting.isEmpty(); row++) {
      run.checkCancelled();
      // An error in a move hardly changes the best rule, but shows in full in its cost.
      LevelTransition move = turns.get(row - 1).careful();
      waiting.replaceAll((when, mass) -> move.forward(mass));
      for (TableAction.Visit visit : TableAction.Visit.values()) {
        LevelDistribution arrived = waiting.remove(new Appointment(visit, row));
        if (arrived != null) {
          ledger.arrive(visit, arrived, 1);
          for (int i = 0; i < mesh.size() && visit == TableAction.Visit.INSPECT; i++) {
            TableAction action = actions[row][i];
            ledger.order(action, arrived.at()[i]);
            if (action.visit() == TableAction.Visit.INSPECT) {
              orders[row] += arrived.at()[i];
              haste += arrived.at()[i] / action.delay();
            }
            if (!action.immediate()) {
              waiting.merge(
                  appointment(action, row),
                  LevelDistribution.atNode(i, mesh.size(), arrived.at()[i]),
                  (one, other) -> one.mix(1, other, 1));
            }
          }
        }
      }
    }
    rhythm = InspectionPattern.of(first.delay(), ages, orders, haste);
    return ledger.tally();
  }
}
