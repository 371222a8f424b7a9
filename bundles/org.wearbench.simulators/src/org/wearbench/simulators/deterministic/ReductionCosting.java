package org.wearbench.simulators.deterministic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.MonotoneDegradation;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.internal.GaussRule;
import org.wearbench.support.chain.WearChain;
import org.wearbench.support.policy.LevelReductions;

/**
 * Imperfect maintenance of a Wiener process. The levels found at successive inspections are a
 * Markov chain, whose integral equations are solved on Gauss nodes (Nyström 1930). The elimination
 * never subtracts (Grassmann, Taksar and Heyman 1985), so the mean life keeps its digits however
 * rare a failure is.
 */
final class ReductionCosting {
  private static final int[] ORDERS = {8, 11, 16, 24};

  /** The width of a panel, and the reach of one step, in standard deviations of a step. */
  private static final double WIDTH = 4;

  private static final double REACH = 9;
  private static final int MOST_PANELS = 20_000;

  /**
   * No chance of failure is taken as smaller, so that the cycle stays within the range of numbers.
   */
  private static final double LEAST_RISK = 1e-200;

  /** A cycle of more inspections than this is said never to end. */
  private static final double ENDLESS = 1e100;

  /** The places in a row's sums. */
  private static final int RISK = 0;

  private static final int INTERVALS = 1;
  private static final int WAITING = 2;
  private static final int ACTIONS = 3;

  private final Wear wear;
  private final MarkovDegradation process;
  private final LevelReductions rule;
  private final double shift;
  private final double deviation;
  private final double[] levels;
  private final double[] weights;

  private ReductionCosting(
      Wear wear, MarkovDegradation process, LevelReductions rule, int resolution) {
    this.wear = wear;
    this.process = process;
    this.rule = rule;
    Law step = process.transition(0, 0, rule.interval());
    shift = step.quantile(0.5);
    deviation = step.quantile(Normal.cdf(1)) - shift;
    double[] ends = {
      WearChain.lowest(wear), Math.min(rule.limit(), wear.threshold()), wear.threshold()
    };
    if ((ends[2] - ends[0]) / (WIDTH * deviation) > MOST_PANELS) {
      throw new Problem(
          "interval",
          "The level moves too little in one interval for the deterministic method, whose cap is "
              + Digits.of(MOST_PANELS)
              + " panels. Inspect less often, or use monte-carlo.");
    }
    GaussRule gauss = GaussRule.of(ORDERS[resolution]);
    DoubleStream.Builder nodes = DoubleStream.builder();
    DoubleStream.Builder widths = DoubleStream.builder();
    for (int part = 1; part < ends.length; part++) {
      double span = ends[part] - ends[part - 1];
      int panels = (int) Math.ceil(span / (WIDTH * deviation));
      for (int i = 0; i < panels * gauss.size(); i++) {
        int panel = i / gauss.size();
        nodes.add(ends[part - 1] + span * (panel + gauss.node(i % gauss.size())) / panels);
        widths.add(span * gauss.weight(i % gauss.size()) / panels);
      }
    }
    levels = nodes.build().toArray();
    weights = widths.build().toArray();
  }

  static Costing of(Subject subject, Wear wear, ShockRates rates, LevelReductions rule) {
    Optional<MarkovDegradation> wiener =
        wear.process()
            .as(MarkovDegradation.class)
            .filter(
                process ->
                    process.stationary()
                        && process.independentIncrements()
                        && process.exactBridge()
                        && process.as(MonotoneDegradation.class).isEmpty());
    if (wiener.isEmpty()
        || rates.highest(1) > 0
        || wear.startAge() > 0
        || Double.isInfinite(subject.life().mean().value())) {
      return Costing.refused(
          "for imperfect maintenance it needs a Wiener process with a steady, positive drift from"
              + " age 0, and no shocks");
    }
    if (Double.isInfinite(rule.interval())) {
      return new ReplacementCosting(subject, rule.interval(), false);
    }
    Costing refined =
        new GridRefinement(
            (resolution, reported, run) ->
                new ReductionCosting(wear, wiener.get(), rule, resolution)
                    .tally(subject.detection(), run),
            ORDERS.length - 1);
    return (costs, effort, run) -> {
      Evaluation found = refined.evaluate(costs, effort, run);
      Approximation endless = Approximation.exact(Double.POSITIVE_INFINITY);
      return found.tally().inspections() < ENDLESS
          ? found
          : new Evaluation(
              found.tally(),
              found.costRate(),
              endless,
              found.preventiveShare(),
              endless,
              found.availability(),
              List.of(
                  Message.info(
                      "Failure is negligible at these settings, so the cost rate is that of"
                          + " inspections and actions alone.")));
    };
  }

  /**
   * Eliminates the nodes from the lowest up. A new unit is a last row that nothing returns to, so
   * its sums are the answer.
   */
  private Tally tally(Detection detection, Run run) {
    int size = levels.length;
    double[][] onward = new double[size][];
    double[][] sums = new double[size + 1][];
    double[] row = new double[size];
    for (int i = 0; i <= size; i++) {
      run.checkCancelled();
      double level =
          i == size
              ? wear.start()
              : levels[i] < rule.limit()
                  ? levels[i]
                  : wear.start() + rule.retained() * (levels[i] - wear.start());
      int first = nodeAbove(level + shift - REACH * deviation);
      int end = nodeAbove(level + shift + REACH * deviation);
      sums[i] = fill(level, row, first, end);
      for (int k = first; k < Math.min(i, end); k++) {
        double chance = row[k];
        row[k] = 0;
        for (int j = 0; j < onward[k].length; j++) {
          row[k + 1 + j] += chance * onward[k][j];
        }
        for (int j = 0; j < sums[i].length; j++) {
          sums[i][j] += chance * sums[k][j];
        }
        end = Math.max(end, k + 1 + onward[k].length);
      }
      if (i < size) {
        onward[i] = Arrays.copyOfRange(row, i + 1, Math.max(i + 1, end));
        Arrays.fill(row, i, Math.max(i + 1, end), 0);
        double leaving = sums[i][RISK] + Arrays.stream(onward[i]).sum();
        onward[i] = Grids.map(onward[i], chance -> chance / leaving);
        sums[i] = Grids.map(sums[i], sum -> sum / leaving);
      }
    }
    double[] cycle = sums[size];
    Tally visits =
        new InspectionSums(cycle[INTERVALS], 1, cycle[WAITING]).tally(rule.interval(), detection);
    return new Tally(
        visits.length(), visits.inspections(), 0, 1, visits.downtime(), cycle[ACTIONS]);
  }

  /** Writes the chances of a step from a level to some nodes, and returns the sums of that step. */
  private double[] fill(double level, double[] row, int first, int end) {
    double interval = rule.interval();
    Law law = process.transition(0, level, interval);
    double[] sums = new double[4];
    for (int j = first; j < end; j++) {
      row[j] =
          weights[j]
              * Math.exp(law.logDensity(levels[j]))
              * (rule.failsOnlyWhenSeen()
                  ? 1
                  : process.staysBelow(0, level, interval, levels[j], wear.threshold()));
      sums[ACTIONS] += levels[j] >= rule.limit() ? row[j] : 0;
    }
    LifeLaw passage = process.passage(0, level, wear.threshold());
    sums[RISK] =
        Math.max(
            LEAST_RISK,
            rule.failsOnlyWhenSeen() ? law.above(wear.threshold()) : passage.failure(interval));
    sums[INTERVALS] = 1;
    sums[WAITING] = rule.failsOnlyWhenSeen() ? 0 : waiting(passage, sums[RISK]);
    return sums;
  }

  /**
   * The mean time from a failure to the end of the interval. A risk too small to show in a
   * difference is integrated.
   */
  private double waiting(LifeLaw passage, double risk) {
    if (risk <= LEAST_RISK) {
      return 0;
    }
    return risk > Math.sqrt(Math.ulp(1.0))
        ? rule.interval() - passage.meanUpTo(rule.interval()).value()
        : GaussRule.of(ORDERS[0]).integrate(passage::failure, 0, rule.interval());
  }

  private int nodeAbove(double level) {
    int found = Arrays.binarySearch(levels, level);
    return found >= 0 ? found : -found - 1;
  }
}
