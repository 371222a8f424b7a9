package org.wearbench.estimators;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Estimate;
import org.wearbench.core.fit.EstimatorKind;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;

/** The parameters under which the data are most likely. */
public final class MaximumLikelihood implements EstimatorKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Maximum likelihood", "The parameters under which the data are most likely.");
  }

  @Override
  public Optional<String> objection(FitTask task) {
    return Optional.empty();
  }

  @Override
  public int preference() {
    return 10;
  }

  @Override
  public Estimate estimate(FitTask task, Values options, Run run) {
    Likelihood likelihood = task.likelihood();
    List<Unknown> unknowns = task.settings().unknowns();
    Function<double[], Values> at =
        point -> {
          Values values = likelihood.start();
          for (int i = 0; i < point.length; i++) {
            values =
                values.with(
                    unknowns.get(i).name(),
                    values.number(unknowns.get(i).name()) * Math.exp(point[i]));
          }
          return values;
        };
    Values best =
        likelihood
            .maximum()
            .orElseGet(
                () ->
                    at.apply(
                        new SimplexOptimizer(1e-15, 0)
                            .optimize(
                                MaxEval.unlimited(),
                                GoalType.MAXIMIZE,
                                new ObjectiveFunction(point -> likelihood.logAt(at.apply(point))),
                                new InitialGuess(new double[unknowns.size()]),
                                new NelderMeadSimplex(unknowns.size()))
                            .getPoint()));
    return () -> best;
  }
}
