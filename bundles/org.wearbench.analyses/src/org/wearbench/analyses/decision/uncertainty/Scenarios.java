package org.wearbench.analyses.decision.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.ListSampler;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.wearbench.analyses.decision.RivalPolicies;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.numerics.RandomStream;

/**
 * Plausible versions of a study. Fits and ranges vary independently of each other.
 *
 * @param drawn for each range, its value in each version
 */
record Scenarios(
    StudyView study, List<FitDraws> fits, List<InputRange> spans, List<double[]> drawn, int count) {
  /** Draws the versions, and says what was drawn and what could not be. */
  static Scenarios of(
      AnalysisTask task, RivalPolicies rivals, List<InputRange> given, ResultBuilder result) {
    StudyView study = task.study();
    Set<String> upstream = rivals.upstream(study);
    List<InputRange> spans =
        given.stream().filter(span -> upstream.stream().anyMatch(span.input()::isIn)).toList();
    int asked = task.values().integer("draws");
    List<FitDraws> fits = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    for (ElementInfo element : study.elements()) {
      if (!task.values().flag("fits")
          || !upstream.contains(element.id())
          || !FitDraws.estimated(element.id(), study)) {
        continue;
      }
      Fit fit = study.model(element.id(), Fit.class);
      String name = "\"" + element.label() + "\"";
      Optional<Uncertainty> uncertainty = fit.estimate().uncertainty();
      if (spans.stream().anyMatch(span -> span.input().isIn(element.id()))) {
        result.warn(
            "A range is given for a parameter of "
                + name
                + ", so its other parameters are estimated again at each value, and their own"
                + " uncertainty is left out.");
      } else if (uncertainty.isEmpty()) {
        result.warn(
            "The estimator of "
                + name
                + " gives no uncertainty, so its estimates are taken as known. Use"
                + " maximum-likelihood or bayesian.");
      } else {
        List<Values> draws = new ArrayList<>(draws(uncertainty.get(), asked, name, task.run()));
        if (draws.size() < asked) {
          result.warn(
              (asked - draws.size())
                  + " of the "
                  + asked
                  + " draws of "
                  + name
                  + " could not be made. They may be the most extreme, so the intervals may be too"
                  + " narrow.");
        }
        // Fits share the study's seed, and would otherwise rise and fall together.
        ListSampler.shuffle(task.run().stream("order of draws", fits.size()), draws);
        fits.add(new FitDraws(element, fit, draws));
        sources.add("the fit of " + name + " (" + uncertainty.get().method() + ")");
      }
    }
    if (fits.isEmpty() && spans.isEmpty()) {
      throw new Problem(
          "inputs",
          "There is no uncertainty to carry. Use an estimator that gives one, or name some inputs"
              + " with their ranges.");
    }
    int count = fits.stream().mapToInt(fit -> fit.draws().size()).min().orElse(asked);
    spans.forEach(
        span ->
            sources.add(
                span.input().path()
                    + " ("
                    + (span.likeliest().isPresent() ? "triangular" : "uniform")
                    + " from "
                    + Digits.of(span.low())
                    + " to "
                    + Digits.of(span.high())
                    + ")"));
    result.info(
        "The "
            + count
            + " draws vary "
            + String.join(", ", sources)
            + ". All else is taken as known.");
    return new Scenarios(
        study,
        fits,
        spans,
        IntStream.range(0, spans.size())
            .mapToObj(i -> strata(spans.get(i), count, task.run().stream("ranges", i)))
            .toList(),
        count);
  }

  /** One version of the study. */
  StudyView version(int index) {
    StudyView version = study;
    for (int i = 0; i < spans.size(); i++) {
      version = spans.get(i).input().set(version, drawn.get(i)[index]);
    }
    for (FitDraws fit : fits) {
      version = fit.set(version, fit.draws().get(index));
    }
    return version;
  }

  /** The values of each number that differs between the versions. */
  List<double[]> columns() {
    return Stream.concat(
            drawn.stream(), fits.stream().flatMap(fit -> fit.entries().stream().map(fit::column)))
        .toList();
  }

  private static List<Values> draws(Uncertainty uncertainty, int count, String name, Run run) {
    try {
      return uncertainty.draws(count, run);
    } catch (Problem problem) {
      throw new Problem(
          "fits",
          "The parameters of "
              + name
              + " cannot be drawn. "
              + problem.text()
              + " Or give ranges, with fits off.");
    }
  }

  /**
   * One value from each equally likely slice of a range, in random order: a Latin hypercube (McKay,
   * Beckman and Conover 1979).
   */
  private static double[] strata(InputRange span, int count, RandomStream random) {
    int[] order = PermutationSampler.natural(count);
    PermutationSampler.shuffle(random, order);
    return Arrays.stream(order)
        .mapToDouble(slice -> span.quantile((slice + random.uniform()) / count))
        .toArray();
  }
}
