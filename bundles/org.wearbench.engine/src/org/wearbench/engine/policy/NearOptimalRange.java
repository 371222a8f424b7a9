package org.wearbench.engine.policy;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;

/**
 * The range over which each setting keeps the cost within 1 % of its least, the others staying at
 * their best.
 */
final class NearOptimalRange {
  /** The extra cost that is tolerated. */
  static final double TOLERATED = 0.01;

  /** The first probe goes this share of the way across the range. */
  private static final double FIRST_PROBE = 1.0 / 24;

  private static final int PROBES = 14;
  private static final int NOISY_PROBES = 5;
  private static final double CLOSE = 0.003;
  private static final double NOISY_CLOSE = 0.2;

  /** What stands for the height of a point that has no cost or breaks a constraint. */
  private static final double BARRED = 2;

  private static final int DOUBLINGS = 12;

  private final Solution solution;
  private final Evaluator evaluator;
  private final Run run;
  private final Evaluation base;

  NearOptimalRange(Solution solution, Run run) {
    this.solution = solution;
    this.run = run;
    evaluator = solution.search().evaluator().near(solution.decision(), run);
    base = evaluator.evaluate(solution.decision(), Evaluator.Effort.REFINE, run);
  }

  /** The best decision, as the search saw it. */
  Evaluation base() {
    return base;
  }

  /** The lowest and the highest value of each variable in turn. */
  List<Double> edges(List<Variable> variables) {
    IntFunction<Double> edge = i -> edge(variables.get(i / 2), i % 2 == 0 ? -1 : 1);
    // A simulation already shares its work between the threads.
    return base.costRate().simulated()
        ? IntStream.range(0, 2 * variables.size()).mapToObj(edge).toList()
        : run.parallel(2 * variables.size(), edge);
  }

  /** The furthest value, downwards (-1) or upwards (1), up to which the cost is tolerated. */
  private double edge(Variable variable, int direction) {
    double best = solution.decision().number(variable.name());
    Variable.Spacing spacing = variable.spacing();
    double from = best;
    if (Double.isInfinite(spacing.position(best))) {
      from = direction * spacing.position(best) > 0 ? best : finiteStart(variable, best);
      if (from == best) {
        return best;
      }
    }
    double width = spacing.position(variable.high()) - spacing.position(variable.low());
    double reach =
        Math.max(
            0,
            direction
                * (spacing.position(direction < 0 ? variable.low() : variable.high())
                    - spacing.position(from)));
    return walk(variable, from, direction, width * FIRST_PROBE, reach + 4 * width * FIRST_PROBE);
  }

  /** A finite value that is tolerated, on the way to an infinite best one; or else that one. */
  private double finiteStart(Variable variable, double best) {
    Variable.Spacing spacing = variable.spacing();
    int towards = spacing.position(best) > 0 ? 1 : -1;
    double position = spacing.position(towards > 0 ? variable.high() : variable.low());
    double stride =
        spacing == Variable.Spacing.LINEAR ? variable.high() - variable.low() : Math.log(2);
    for (int i = 0; i < DOUBLINGS; i++) {
      double value = variable.nearest(spacing.value(position + towards * i * stride));
      if (variable.allowed().contains(value) && height(variable, value) <= 1) {
        return value;
      }
    }
    return best;
  }

  private double walk(Variable variable, double from, int direction, double first, double reach) {
    boolean noisy = base.costRate().simulated();
    Domain allowed = variable.allowed();
    double end = variable.nearest(direction < 0 ? allowed.low() : allowed.high());
    double origin = variable.spacing().position(from);
    double found = from;
    double inner = 0;
    double innerHeight = 0;
    double outer = Double.NaN;
    double outerHeight = 0;
    double distance = Math.min(first, reach);
    for (int probe = 0; probe < (noisy ? NOISY_PROBES : PROBES) && found != end; probe++) {
      double value =
          variable.nearest(
              Math.max(
                  allowed.low(),
                  Math.min(
                      allowed.high(), variable.spacing().value(origin + direction * distance))));
      double height = allowed.contains(value) ? height(variable, value) : BARRED;
      if (Math.abs(height - 1) < (noisy ? NOISY_CLOSE : CLOSE)) {
        return value;
      }
      if (height < 1) {
        found = value;
        inner = distance;
        innerHeight = height;
        if (distance == reach) {
          return allowed.contains(end) && height(variable, end) <= 1 ? end : found;
        }
      } else {
        outer = distance;
        outerHeight = height;
      }
      distance =
          Double.isNaN(outer)
              ? Math.min(reach, distance * Math.min(4, 1.1 / height))
              : inner
                  + (outer - inner)
                      * Math.max(
                          0.1, Math.min(0.9, (1 - innerHeight) / (outerHeight - innerHeight)));
    }
    return found;
  }

  /**
   * The square root of the extra cost, 1 being what is tolerated. Near a smooth minimum it is
   * linear.
   */
  private double height(Variable variable, double value) {
    Evaluation there =
        evaluator.evaluate(
            solution.decision().with(variable.name(), value), Evaluator.Effort.REFINE, run);
    if (!there.hasRate() || solution.search().criterion().excess(there) > 0) {
      return BARRED;
    }
    double extra = there.costRate().value() - base.costRate().value();
    return extra <= 0
        ? 0
        : Math.min(1 / TOLERATED, Math.sqrt(extra / (TOLERATED * base.costRate().value())));
  }
}
