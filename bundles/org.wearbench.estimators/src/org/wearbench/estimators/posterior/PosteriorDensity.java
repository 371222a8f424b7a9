package org.wearbench.estimators.posterior;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.estimators.search.FreeParameter;
import org.wearbench.estimators.search.LocalMaximum;
import org.wearbench.estimators.search.LocalSearch;
import org.wearbench.estimators.search.MultiStartSearch;
import org.wearbench.estimators.search.ParameterSpace;
import org.wearbench.estimators.search.Vectors;
import org.wearbench.support.fit.LinkFunction;

/**
 * A posterior, as a density over standard errors from its mode.
 *
 * @param logDensity of the places of the coordinates under their declared links, up to a constant
 */
public record PosteriorDensity(
    LocalMaximum mode, ToDoubleFunction<Values> logDensity, ParameterSpace stretched) {
  /**
   * The posterior must have fallen by e to this power at the edge of the region that is explored.
   */
  private static final double NEGLIGIBLE = 7;

  /**
   * That edge lies this far from the mode, in a logarithm, or twice as many standard errors if that
   * is more.
   */
  private static final double HORIZON = 15;

  /**
   * Finds the mode.
   *
   * @param starts values from which to search
   * @throws Problem if the posterior is improper
   */
  public static PosteriorDensity of(
      ParameterSpace space,
      Likelihood likelihood,
      ToDoubleFunction<Values> logPrior,
      List<Values> starts,
      Run run) {
    // Bounds become the ends of the links, whose Jacobian keeps the mode off them.
    ParameterSpace open =
        new ParameterSpace(
            space.base(),
            space.coordinates().stream()
                .filter(each -> each.end(false) < each.end(true))
                .map(
                    each -> {
                      Domain domain = Domain.open(each.end(false), each.end(true));
                      return new FreeParameter(
                          each.entry(),
                          each.parameter().in(domain),
                          domain,
                          LinkFunction.of(domain));
                    })
                .toList());
    ToDoubleFunction<Values> logDensity =
        open.guard(
            values ->
                likelihood.logAt(values)
                    + logPrior.applyAsDouble(values)
                    + logJacobian(open, values));
    ToDoubleFunction<Values> watched =
        values -> {
          run.checkCancelled();
          return logDensity.applyAsDouble(values);
        };
    MultiStartSearch.BestPoint found =
        new MultiStartSearch(open, watched)
            .best(
                starts.stream()
                    .map(start -> inside(open, space.clamp(space.base().with(start))))
                    .toList(),
                run);
    LocalMaximum mode =
        found
            .peak()
            .orElseThrow(() -> improper(found.fault().map(Problem::field).orElse("")))
            .straightened(watched);
    for (int i = 0; i < mode.space().size(); i++) {
      for (int side = -1;
          side <= 1 && mode.space().get(i).stretched() && mode.spread(i) > LocalMaximum.WELL_KNOWN;
          side += 2) {
        if (LocalSearch.profile(mode, i, side * horizon(mode, i), watched).height()
            > mode.height() - NEGLIGIBLE) {
          throw improper(mode.space().get(i).parameter().name());
        }
      }
    }
    return new PosteriorDensity(mode, logDensity, open);
  }

  /** The number of coordinates. */
  public int size() {
    return mode.space().size();
  }

  /** The logarithm of the density at some multiples of the mode's axes, up to a constant. */
  double logAt(double[] multiples) {
    double[] move = Vectors.along(new double[multiples.length], mode.axes(), multiples);
    for (int i = 0; i < move.length; i++) {
      if (mode.space().get(i).stretched() && Math.abs(move[i]) > horizon(mode, i)) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    Values values = mode.at(multiples);
    double height = logDensity.applyAsDouble(values);
    return Double.isInfinite(height)
        ? height
        : height
            - mode.height()
            - logJacobian(stretched, values)
            + logJacobian(mode.space(), values);
  }

  private static double horizon(LocalMaximum mode, int index) {
    return Math.max(HORIZON, NEGLIGIBLE * mode.spread(index));
  }

  private static double logJacobian(ParameterSpace space, Values values) {
    double sum = 0;
    for (FreeParameter each : space.coordinates()) {
      sum += Math.log(each.link().slope(values.number(each.entry())));
    }
    return sum;
  }

  /** Moves values off the ends of their domains. */
  private static Values inside(ParameterSpace space, Values start) {
    Values values = start;
    for (int i = 0; i < space.size(); i++) {
      FreeParameter each = space.get(i);
      double value = start.number(each.entry());
      if (!each.allowed().contains(value)) {
        double width = each.end(true) - each.end(false);
        double size =
            DoubleStream.of(width, Math.abs(value), Math.abs(space.value(i)), 1)
                .filter(scale -> scale > 0 && Double.isFinite(scale))
                .findFirst()
                .orElseThrow();
        values = values.with(each.entry(), value + (value == each.end(true) ? -size : size) / 10);
      }
    }
    return values;
  }

  private static Problem improper(String parameter) {
    return new Problem(
        parameter,
        "No posterior exists: with this prior the data leave "
            + (parameter.isEmpty() ? "the parameters" : parameter)
            + " all but undetermined. Give an expert's prior in the estimator's priors, or bounds"
            + " (min, max), or add data.");
  }
}
