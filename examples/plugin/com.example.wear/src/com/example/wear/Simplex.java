package com.example.wear;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Estimate;
import org.wearbench.core.fit.EstimatorKind;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;

/**
 * Maximises a likelihood by the simplex of Nelder and Mead, over the logarithms of positive
 * parameters.
 */
public final class Simplex implements EstimatorKind {
  private static final int MOST_EVALUATIONS = 10_000;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Simplex",
        "A bare maximum of the likelihood, without intervals.",
        Parameter.number(
                "tolerance",
                "Tolerance",
                "The search ends when the log-likelihood gains less than this.")
            .positive()
            .byDefault("1e-9"));
  }

  @Override
  public Optional<String> objection(FitTask task) {
    return task.settings().unknowns().stream()
        .filter(
            unknown ->
                !unknown.parameter().domain().equals(Domain.POSITIVE)
                    || unknown.parameter().type() != Parameter.Type.NUMBER
                    || !unknown.equals(Unknown.of(unknown.parameter())))
        .findFirst()
        .map(unknown -> unknown.name() + " is not a positive number without bounds");
  }

  @Override
  public Estimate estimate(FitTask task, Values options, Run run) {
    Likelihood likelihood = task.likelihood();
    List<Unknown> unknowns = task.settings().unknowns();
    Function<double[], Values> at =
        point -> {
          run.checkCancelled();
          Values values = likelihood.start();
          for (int i = 0; i < point.length; i++) {
            String name = unknowns.get(i).name();
            values = values.with(name, values.number(name) * Math.exp(point[i]));
          }
          return values;
        };
    try {
      Values best =
          at.apply(
              new SimplexOptimizer(0, options.number("tolerance"))
                  .optimize(
                      new ObjectiveFunction(point -> likelihood.logAt(at.apply(point))),
                      GoalType.MAXIMIZE,
                      new InitialGuess(new double[unknowns.size()]),
                      new NelderMeadSimplex(unknowns.size()),
                      new MaxEval(MOST_EVALUATIONS))
                  .getPoint());
      return () -> best;
    } catch (TooManyEvaluationsException endless) {
      throw new Problem("The simplex did not converge. Use maximum-likelihood.");
    }
  }
}
