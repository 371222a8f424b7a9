package org.wearbench.estimators.likelihood;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.estimators.search.FreeParameter;
import org.wearbench.estimators.search.LocalMaximum;
import org.wearbench.estimators.search.LocalSearch;
import org.wearbench.estimators.search.MultiStartSearch;
import org.wearbench.estimators.search.ParameterSpace;

/**
 * The highest point of a likelihood.
 *
 * @param space every estimated number, based at that point
 * @param peak the curvature, if the search has measured it already
 * @param fault why the point is no estimate
 * @param limiting whether, despite a fault, it describes the data as well as the family can
 */
record LikelihoodMaximum(
    Likelihood likelihood,
    ParameterSpace space,
    Optional<LocalMaximum> peak,
    Optional<Problem> fault,
    boolean limiting) {
  /**
   * Takes the family's own maximum if it keeps to the bounds, and otherwise searches: from a hint
   * if there is one, and from the family's starts.
   */
  static LikelihoodMaximum of(FitTask task, Optional<Values> hint, Run run) {
    Likelihood likelihood = task.likelihood();
    Optional<Values> own = ownMaximum(task, likelihood);
    ParameterSpace space =
        ParameterSpace.of(task.settings(), own.orElseGet(likelihood::start), likelihood::free);
    if (own.isPresent() && space.allows(space.base())) {
      return new LikelihoodMaximum(likelihood, space, Optional.empty(), Optional.empty(), false);
    }
    List<Values> starts =
        hint.isPresent()
            ? List.of(hint.get())
            : Stream.concat(own.stream(), likelihood.starts().stream()).toList();
    ToDoubleFunction<Values> function =
        space.guard(
            values -> {
              run.checkCancelled();
              return likelihood.logAt(values);
            });
    MultiStartSearch.BestPoint found =
        new MultiStartSearch(space, function)
            .best(starts.stream().map(start -> start.with(task.settings().given())).toList(), run);
    Values accepted = likelihood.accept(found.values());
    ParameterSpace reached = space.at(accepted);
    Optional<LocalMaximum> peak = found.peak().filter(any -> accepted.equals(found.values()));
    return found
        .stopped()
        .flatMap(end -> atOpenEnd(likelihood, reached.bounding(end), function, run))
        .orElseGet(
            () ->
                new LikelihoodMaximum(likelihood, reached, peak, found.fault(), found.limiting()));
  }

  /**
   * A parameter that tends to an end of its domain, as the noise of paths that are straight lines
   * does, is as good as on a bound if the others then have a peak.
   */
  private static Optional<LikelihoodMaximum> atOpenEnd(
      Likelihood likelihood, ParameterSpace bounded, ToDoubleFunction<Values> function, Run run) {
    MultiStartSearch.BestPoint rest =
        new MultiStartSearch(bounded.interior(), function).best(List.of(bounded.base()), run);
    return rest.peak()
        .filter(peak -> peak.space().size() > 0)
        .map(
            peak ->
                new LikelihoodMaximum(
                    likelihood, bounded.at(rest.values()), rest.peak(), Optional.empty(), false));
  }

  /** The family knows nothing of bounds, within which a maximum may exist when it has none. */
  private static Optional<Values> ownMaximum(FitTask task, Likelihood likelihood) {
    try {
      return likelihood.maximum();
    } catch (Problem none) {
      if (task.settings().unknowns().stream()
          .allMatch(unknown -> unknown.equals(Unknown.of(unknown.parameter())))) {
        throw none;
      }
      return Optional.empty();
    }
  }

  Values values() {
    return space.base();
  }

  ToDoubleFunction<Values> logLikelihood() {
    return space.guard(likelihood::logAt);
  }

  /** The log-likelihood for work that a user may cancel. */
  ToDoubleFunction<Values> logLikelihood(Run run) {
    ToDoubleFunction<Values> function = logLikelihood();
    return values -> {
      run.checkCancelled();
      return function.applyAsDouble(values);
    };
  }

  List<FreeParameter> onBounds() {
    List<FreeParameter> inside = space.interior().coordinates();
    return space.coordinates().stream().filter(each -> !inside.contains(each)).toList();
  }

  /** The curvature in the coordinates that are not on a bound, if there is a clear peak. */
  Optional<LocalMaximum> curvature(Run run) {
    ToDoubleFunction<Values> function = logLikelihood();
    if (fault.isPresent() || space.interior().size() == 0) {
      return Optional.empty();
    }
    return peak.map(known -> known.straightened(function))
        .or(() -> LocalSearch.measure(space.interior(), logLikelihood(run)));
  }
}
