package org.wearbench.systems.states.damage;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.MostLikely;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.support.fit.FitLookup;
import org.wearbench.systems.states.DiscreteTimeChain;

/**
 * Whether worn parts crack faster: the likelihood ratio of the dependent model to the independent
 * one (Paroissin 2015, section 2.3.3).
 */
public final class DamageIndependence implements AnalysisKind {
  private static final double LEVEL = 0.05;

  /** With fewer cracked parts the chi-squared law of the statistic is rough. */
  private static final int FEW_CRACKS = 20;

  private static final double STEP = 1e-5;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Test of independence",
        "Fits a competing-damage process with and without coupling, and tests whether wear changes"
            + " the rate at which cracks start.",
        Parameter.integer(
                "resamples",
                "Resamples",
                "Above 0, the p-value comes from so many data sets simulated under independence, as"
                    + " suits small samples.")
            .in(Domain.closed(0, 10_000))
            .byDefault("0"),
        Parameter.number(
                "time",
                "Age",
                "An age at which to give the reliability under each model, with its standard"
                    + " error.")
            .positive()
            .unit("{time}")
            .optional());
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Fit fit = FitLookup.named(task, CompetingDamageKind.class, "competing-damage");
    Run run = task.run();
    FitTask apart =
        new FitTask(
            fit.kind(), fit.settings().fixing(Values.of("coupling", 1)), FitLookup.data(fit));
    FitTask together =
        new FitTask(
            fit.kind(),
            fit.settings().finding(Unknown.of(CompetingDamageKind.COUPLING)),
            apart.data());
    MostLikely independent = MostLikely.of(apart, run);
    MostLikely dependent = MostLikely.of(together, run);
    double statistic = statistic(independent, dependent);
    int resamples = task.values().integer("resamples");
    Approximation chance =
        resamples == 0
            ? Approximation.exact(IncompleteGamma.upper(0.5, statistic / 2))
            : bootstrap(apart, together, independent.values(), statistic, task, result);
    Quantity coupling =
        Quantity.of(
            CompetingDamageKind.COUPLING, "coupling", dependent.values().number("coupling"));
    result
        .add(
            dependent
                .estimate()
                .uncertainty()
                .flatMap(
                    known ->
                        known.interval(
                            values -> values.number("coupling"), Domain.NON_NEGATIVE, run))
                .map(range -> coupling.withInterval(range.lower(), range.upper(), range.method()))
                .orElse(coupling))
        .add(Quantity.of("statistic", "Likelihood-ratio statistic", "", statistic))
        .add(Quantity.of("pValue", "p-value", "", chance));
    result.add(fits(independent, dependent));
    task.values()
        .optionalNumber("time")
        .ifPresent(
            time ->
                result
                    .add(
                        reliability(
                            "reliabilityIndependent",
                            "Reliability if independent",
                            independent,
                            time))
                    .add(
                        reliability(
                            "reliabilityDependent", "Reliability if dependent", dependent, time)));
    String evidence = " (p = " + Digits.of(chance.value(), 2) + ")";
    result.finding(
        chance.value() < LEVEL
            ? "Wear and cracks are not independent"
                + evidence
                + ": a part worn out of tolerance cracks about "
                + Digits.of(coupling.value(), 2)
                + " times as fast."
            : "Independence of wear and cracks is retained"
                + evidence
                + "; the interval shows how much coupling the data still allow.");
    if (resamples == 0
        && RemovedParts.of(apart.data()).parts().stream().filter(part -> part.crack() > 0).count()
            < FEW_CRACKS) {
      result.warn(
          "Few parts are cracked, so the chi-squared p-value is rough. Set resamples to get one by"
              + " bootstrap.");
    }
  }

  private static Table fits(MostLikely independent, MostLikely dependent) {
    Table.Builder table =
        Table.builder("fits", "Both fits")
            .column("parameter", "Parameter", "")
            .column("independent", "Independent", "")
            .column("dependent", "Dependent", "");
    CompetingDamageKind.RATES.stream()
        .filter(rate -> dependent.values().has(rate.name()))
        .forEach(
            rate ->
                table.row(
                    rate.label(),
                    independent.values().number(rate.name()),
                    dependent.values().number(rate.name())));
    return table
        .row("Coupling", 1, dependent.values().number("coupling"))
        .row("Log-likelihood", independent.logLikelihood(), dependent.logLikelihood())
        .build();
  }

  private static double statistic(MostLikely independent, MostLikely dependent) {
    return Math.max(0, 2 * (dependent.logLikelihood() - independent.logLikelihood()));
  }

  private static Approximation bootstrap(
      FitTask apart,
      FitTask together,
      Values truth,
      double observed,
      AnalysisTask task,
      ResultBuilder result) {
    Run run = task.run();
    int resamples = task.values().integer("resamples");
    Likelihood likelihood = apart.likelihood();
    double[] statistics =
        run
            .parallel(
                resamples,
                i -> {
                  run.progress("Bootstrap", (double) i / resamples);
                  Dataset data =
                      likelihood
                          .simulate(truth, run.stream("independence", i))
                          .orElseThrow(
                              () ->
                                  new Problem(
                                      "resamples",
                                      "Data under periodic maintenance cannot be simulated. Set"
                                          + " resamples to 0."));
                  try {
                    return OptionalDouble.of(
                        statistic(
                            MostLikely.of(apart.with(data), run),
                            MostLikely.of(together.with(data), run)));
                  } catch (Problem none) {
                    return OptionalDouble.empty();
                  }
                })
            .stream()
            .flatMapToDouble(OptionalDouble::stream)
            .toArray();
    if (statistics.length < resamples) {
      result.warn(
          resamples
              - statistics.length
              + " of the "
              + resamples
              + " resamples gave no estimate; the p-value rests on the others.");
    }
    double share =
        (1.0 + Arrays.stream(statistics).filter(statistic -> statistic >= observed).count())
            / (1 + statistics.length);
    return Approximation.sampled(share, Math.sqrt(share * (1 - share) / (1 + statistics.length)));
  }

  /** With its standard error by the delta method. */
  private static Quantity reliability(String name, String label, MostLikely fit, double time) {
    ToDoubleFunction<Values> reliability =
        values -> DiscreteTimeChain.working(new CompetingDamage(values).chances().apply(time));
    Values best = fit.values();
    Quantity bare = Quantity.of(name, label, "", reliability.applyAsDouble(best));
    return fit.estimate()
        .uncertainty()
        .flatMap(Uncertainty::covariance)
        .map(
            covariance -> {
              double[] slopes =
                  covariance.entries().stream()
                      .mapToDouble(
                          entry -> {
                            double change = STEP * best.number(entry);
                            return change == 0
                                ? 0
                                : (reliability.applyAsDouble(
                                            best.with(entry, best.number(entry) + change))
                                        - reliability.applyAsDouble(
                                            best.with(entry, best.number(entry) - change)))
                                    / (2 * change);
                          })
                      .toArray();
              return bare.withStandardError(
                  Math.sqrt(
                      MathArrays.linearCombination(
                          slopes, new Array2DRowRealMatrix(covariance.matrix()).operate(slopes))));
            })
        .orElse(bare);
  }
}
