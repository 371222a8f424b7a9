package org.wearbench.plants.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.policy.Variable;

/**
 * A direction in which a plan is improved, with the length of its step. The step is kept so long
 * that the cost rises well above its noise on both sides. The vertex of the parabola then lies far
 * nearer the optimum than the cheapest of some noisy neighbours would.
 */
final class SearchLine {
  private static final int MOST_DOUBLINGS = 6;
  private static final double LONGEST = 2;
  private static final double FASTEST_SHRINK = 0.25;

  private final List<Variable> variables;

  /** The change of each variable's position in one step. */
  private final double[] direction;

  private double length = 1;

  SearchLine(List<Variable> variables, double[] direction) {
    this.variables = variables;
    this.direction = direction;
  }

  /** The present step of one variable. */
  double step(int variable) {
    return length * direction[variable];
  }

  /**
   * The allowed value nearest to one that is wanted. An end that is not allowed is approached from
   * another value.
   */
  static double admitted(Variable variable, double wanted, double from) {
    Domain allowed = variable.allowed();
    double value = wanted;
    if (!allowed.contains(value)) {
      double end = value <= allowed.low() ? allowed.low() : allowed.high();
      value = allowed.contains(end) ? end : Double.isFinite(end + from) ? (end + from) / 2 : from;
    }
    value = variable.nearest(value);
    return allowed.contains(value) ? value : from;
  }

  /**
   * A plan some steps along. A variable at "never" stays there, and a discrete one moves by at
   * least one of its own steps.
   */
  double[] along(double[] from, double steps) {
    double[] point = from.clone();
    for (int i = 0; i < point.length; i++) {
      Variable variable = variables.get(i);
      double position = variable.spacing().position(from[i]);
      if (direction[i] != 0 && Double.isFinite(position)) {
        double wanted = variable.spacing().value(position + steps * step(i));
        boolean tooShort = Math.abs(steps) >= 1 && Math.abs(wanted - from[i]) < variable.step();
        point[i] =
            admitted(
                variable,
                tooShort ? from[i] + Math.copySign(variable.step(), steps * direction[i]) : wanted,
                from[i]);
      }
    }
    return point;
  }

  /**
   * A better plan on this line, or the same.
   *
   * @param rise the change of merit that a step should make
   */
  double[] improve(double[] start, PlanMerits merits, double rise) {
    double[] centre = start;
    double[] back = along(centre, -1);
    double[] ahead = along(centre, 1);
    merits.cost(List.of(back, ahead));
    double slack = merits.noise(centre) / 2;
    double way = merits.of(ahead) < merits.of(back) ? 1 : -1;
    double[] behind = way > 0 ? back : ahead;
    double[] next = way > 0 ? ahead : back;
    double behindBy = 1;
    double nextBy = 1;
    for (int i = 0; i < MOST_DOUBLINGS && merits.of(next) < merits.of(centre) - slack; i++) {
      behind = centre;
      centre = next;
      behindBy = nextBy;
      nextBy *= i == 0 ? 1 : 2;
      next = along(centre, way * nextBy);
    }
    double middle = merits.of(centre);
    double slopeBehind = (middle - merits.of(behind)) / behindBy;
    double slopeNext = (merits.of(next) - middle) / nextBy;
    double curvature = (slopeNext - slopeBehind) / (behindBy + nextBy);
    double[] best = merits.of(next) < middle ? next : centre;
    if (curvature > 0
        && Double.isFinite(curvature)
        && !Arrays.equals(behind, centre)
        && !Arrays.equals(next, centre)) {
      double vertex =
          Math.max(-behindBy, Math.min(nextBy, nextBy / 2 - slopeNext / (2 * curvature)));
      double[] proposed = along(centre, way * vertex);
      best = merits.of(proposed) <= merits.of(best) + (isDiscrete() ? 0 : slack) ? proposed : best;
    }
    double factor = curvature > 0 ? Math.sqrt(rise / curvature) : 2;
    length = Math.min(LONGEST, length * Math.max(FASTEST_SHRINK, Math.min(2, factor)));
    return best;
  }

  private boolean isDiscrete() {
    return IntStream.range(0, direction.length)
        .allMatch(i -> direction[i] == 0 || variables.get(i).step() > 0);
  }
}
