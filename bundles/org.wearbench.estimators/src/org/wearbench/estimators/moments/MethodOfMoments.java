package org.wearbench.estimators.moments;

import java.util.Optional;
import java.util.function.BiFunction;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.Estimate;
import org.wearbench.core.fit.EstimatorKind;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.MomentEstimation;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.estimators.ComputedOnce;
import org.wearbench.estimators.intervals.Bootstrap;
import org.wearbench.estimators.intervals.ConfidenceLevel;
import org.wearbench.estimators.search.FreeParameter;
import org.wearbench.estimators.search.ParameterSpace;

/** The parameters under which the model's moments match those of the data. */
public final class MethodOfMoments implements EstimatorKind {
  static final Parameter INTERVALS =
      Parameter.choice(
          "intervals",
          "Intervals",
          "Moments have no likelihood to give intervals, so they come from a bootstrap. Automatic"
              + " makes fewer resamples when the data are many.",
          "automatic",
          "bootstrap",
          "none");
  private static final Parameter FORMULA =
      Parameter.choice(
          "formula",
          "Formula",
          "General holds for any steps. Increments and unit-totals are the plain means and"
              + " variances of the increments or of each unit's whole rise, and may need equal"
              + " steps or durations.",
          "general",
          "increments",
          "unit-totals");

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Method of moments",
        "Matches the mean and scatter of the increments. It is simple to check by hand, but less"
            + " precise than maximum likelihood.",
        FORMULA,
        INTERVALS,
        ConfidenceLevel.PARAMETER,
        Bootstrap.RESAMPLING,
        Bootstrap.RESAMPLES);
  }

  @Override
  public Optional<String> objection(FitTask task) {
    return task.kind().as(MomentEstimation.class).isPresent()
        ? Optional.empty()
        : Optional.of("this kind of process has no formula for its moments");
  }

  @Override
  public Estimate estimate(FitTask task, Values options, Run run) {
    MomentEstimation formulas = task.kind().as(MomentEstimation.class).orElseThrow();
    BiFunction<Dataset, Settings, ParameterSpace> match =
        (data, settings) -> {
          ParameterSpace space =
              ParameterSpace.of(
                  settings,
                  formulas.matchMoments(data, settings, options.text(FORMULA.name())),
                  entry -> true);
          for (int i = 0; i < space.size(); i++) {
            FreeParameter each = space.get(i);
            if (!each.allowed().contains(space.value(i))) {
              throw new Problem(
                  each.parameter().name(),
                  "The moments give "
                      + each.entry()
                      + " = "
                      + Digits.of(space.value(i))
                      + ", but it must be "
                      + each.allowed().describe()
                      + ". Use maximum-likelihood, which keeps to bounds.");
            }
          }
          return space;
        };
    ParameterSpace found = match.apply(task.data(), task.settings());
    Settings again = task.settings().shapedLike(found.base());
    return new MomentEstimate(
        task,
        found,
        options,
        (data, later) -> match.apply(data, again).base(),
        ComputedOnce.detached(run));
  }
}
