package org.wearbench.estimators.intervals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.numerics.RandomStream;

/**
 * Estimates made again on data simulated from the fit, or on units drawn from the data (Efron and
 * Tibshirani 1993). Thread-safe.
 */
public final class Bootstrap {
  /** How the data are drawn. */
  public static final Parameter RESAMPLING =
      Parameter.choice(
          "resampling",
          "Resampling",
          "For a bootstrap: parametric simulates the data from the fit; units draws whole units from the data, and so allows for differences between them that the model ignores. Automatic is parametric where the model can simulate its data.",
          "automatic",
          "parametric",
          "units");

  /** How many times. */
  public static final Parameter RESAMPLES =
      Parameter.integer("resamples", "Resamples", "How many times a bootstrap estimates again.")
          .in(Domain.closed(50, 100_000))
          .byDefault("1000");

  /** Fewer units give too few different samples: four give 35. */
  private static final int LEAST_UNITS = 5;

  private static final int BATCH = 50;

  private final Dataset data;
  private final Values estimate;
  private final Optional<Likelihood> model;
  private final BiFunction<Dataset, Run, Values> refit;
  private final boolean wantsModel;
  private final List<Optional<Values>> replicates = new ArrayList<>();

  /**
   * A bootstrap of an estimate.
   *
   * @param likelihood that of the data, if they have one
   * @param refit the estimator, which throws a {@link Problem} where it finds nothing
   */
  public Bootstrap(
      Dataset data,
      Values estimate,
      Optional<Likelihood> likelihood,
      Values options,
      BiFunction<Dataset, Run, Values> refit) {
    String resampling = options.text(RESAMPLING.name());
    this.data = data;
    this.estimate = estimate;
    this.refit = refit;
    wantsModel = resampling.equals("parametric");
    model =
        likelihood.filter(
            each ->
                !resampling.equals("units")
                    && each.simulate(estimate, new RandomStream(0)).isPresent());
  }

  /** Its name in results. */
  public String method() {
    return model.isPresent() ? "parametric bootstrap" : "bootstrap of units";
  }

  /** Why it cannot be done, if it cannot. */
  public Optional<String> objection() {
    long units = UnitResampling.units(data);
    if (model.isPresent()) {
      return Optional.empty();
    }
    if (wantsModel || units == 0) {
      return Optional.of(
          "This model cannot simulate data like these, as a parametric bootstrap needs. "
              + (units == 0 ? "Choose other intervals." : "Set resampling to units."));
    }
    return units >= LEAST_UNITS
        ? Optional.empty()
        : Optional.of(
            "A bootstrap of units needs at least "
                + LEAST_UNITS
                + " units, and there "
                + (units == 1 ? "is 1" : "are " + units)
                + ". Add units, or choose another method.");
  }

  /**
   * The estimates from the first resamples, without those that gave none.
   *
   * @throws Problem if it cannot be done
   */
  public synchronized List<Values> draws(int count, Run run) {
    objection()
        .ifPresent(
            reason -> {
              throw new Problem("estimator", reason);
            });
    while (replicates.size() < count) {
      int done = replicates.size();
      if (done > 0) {
        run.progress("Bootstrap", (double) done / count);
      }
      replicates.addAll(
          run.parallel(
              Math.min(BATCH, count - done),
              i -> replicate(run.stream("bootstrap", done + i), run)));
    }
    return replicates.subList(0, count).stream().flatMap(Optional::stream).toList();
  }

  /** Bias-corrected percentile limits from so many resamples; none if most gave no estimate. */
  public ConfidenceLimits limits(int count, ConfidenceLevel confidence) {
    return (curve, points, range, run) -> {
      List<Values> draws = draws(count, run);
      return 2 * draws.size() < count
          ? Optional.empty()
          : new PercentileLimits(
                  PercentileLimits.equally(draws),
                  Optional.of(estimate),
                  confidence,
                  method() + ", bias-corrected")
              .band(curve, points, range, run);
    };
  }

  /** Says how many resamples were made, and how many gave no estimate. */
  public void describe(int count, Run run, ResultBuilder result) {
    int lost = count - draws(count, run).size();
    result
        .add(Quantity.of("resamples", "Resamples", "", count))
        .add(Quantity.of("failedResamples", "Resamples without an estimate", "", lost));
    if (lost > 0) {
      result.warn(
          lost
              + " of the "
              + count
              + " resamples of the "
              + method()
              + " gave no estimate. "
              + (2 * lost > count
                  ? "That is too many for an interval: the data are too few."
                  : "The intervals rest on the others, and may be too narrow."));
    }
  }

  private Optional<Values> replicate(RandomStream random, Run run) {
    try {
      return Optional.of(
          refit.apply(
              model
                  .flatMap(each -> each.simulate(estimate, random))
                  .orElseGet(() -> UnitResampling.draw(data, random)),
              run));
    } catch (Problem noEstimate) {
      return Optional.empty();
    }
  }
}
