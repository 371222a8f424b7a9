package org.wearbench.processes.delayed;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;

/** For each unit, the ages between which it began to wear (Paroissin 2015, section 3.5.2). */
record InitiationDates(List<Bracket> brackets) {
  private static final double TOLERANCE = 1e-14;
  private static final int MOST_EVALUATIONS = 20_000;

  /** The later age is infinite for a unit that has not begun. */
  record Bracket(double after, double by) {}

  static InitiationDates of(DegradationData data) {
    return new InitiationDates(data.units().stream().map(InitiationDates::bracket).toList());
  }

  private static Bracket bracket(Readings unit) {
    int waits =
        (int)
            IntStream.range(0, unit.size()).takeWhile(i -> InitiationSteps.waits(unit, i)).count();
    return new Bracket(
        waits == 0 ? 0 : unit.times()[waits - 1],
        waits == unit.size() ? Double.POSITIVE_INFINITY : unit.times()[waits]);
  }

  /** Σ ln(R(after) − R(by)). */
  double logLikelihood(LifeLaw law) {
    double sum = 0;
    for (Bracket bracket : brackets) {
      double waited = law.logReliability(bracket.after);
      sum += waited + Math.log(-Math.expm1(law.logReliability(bracket.by) - waited));
    }
    return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
  }

  /**
   * The likeliest values of a law, with those that are given.
   *
   * @throws Problem if there are none
   */
  Values best(InitiationLaw law, Values given) {
    List<Parameter> open =
        law.parameters().stream().filter(each -> !given.has(each.name())).toList();
    if (open.isEmpty()) {
      return given;
    }
    double latest = brackets.stream().mapToDouble(Bracket::after).max().orElseThrow();
    double earliest = brackets.stream().mapToDouble(Bracket::by).min().orElseThrow();
    if (latest == 0 || Double.isInfinite(earliest) || open.size() > 1 && latest <= earliest) {
      throw new Problem(
          open.get(0).name(),
          "No estimate exists: "
              + (Double.isInfinite(earliest)
                  ? "no unit has begun to wear"
                  : "for all that the readings show, every unit began to wear at the same age")
              + ". Add readings, or give the parameters of the delay.");
    }
    Values start = law.near(2 / (latest + earliest)).with(given);
    Function<double[], Values> moved =
        steps -> {
          Values values = start;
          for (int i = 0; i < steps.length; i++) {
            double from = start.number(open.get(i).name());
            values =
                values.with(
                    open.get(i).name(),
                    open.get(i).domain().equals(Domain.POSITIVE)
                        ? from * Math.exp(steps[i])
                        : from + steps[i]);
          }
          return values;
        };
    return moved.apply(
        new SimplexOptimizer(TOLERANCE, TOLERANCE)
            .optimize(
                new MaxEval(MOST_EVALUATIONS),
                GoalType.MAXIMIZE,
                new ObjectiveFunction(steps -> logLikelihood(law.life(moved.apply(steps)))),
                new InitialGuess(new double[open.size()]),
                new NelderMeadSimplex(open.size(), 1 / Math.E))
            .getPoint());
  }
}
