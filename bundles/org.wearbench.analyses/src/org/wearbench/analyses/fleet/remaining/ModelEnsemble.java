package org.wearbench.analyses.fleet.remaining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.fit.FittedInput;
import org.wearbench.support.fit.LifeIntervals;
import org.wearbench.support.fit.PredictiveLife;

/**
 * The models over which a remaining life is averaged: the estimate alone, or plausible values of
 * the parameters.
 *
 * @param method says which, in a sentence
 */
record ModelEnsemble(List<Subject> models, double[] weights, String method) {
  /** The most models, and the most where their laws are costly. */
  private static final int MOST = 1000;

  private static final int MOST_COSTLY = 60;

  /**
   * A fleet gets fewer models, so that there are about this many laws in all, but never too few for
   * a tail.
   */
  private static final int LAWS = 4000;

  private static final int LEAST = 40;

  static ModelEnsemble estimate(Subject subject, boolean fitted) {
    return new ModelEnsemble(
        List.of(subject),
        new double[] {1},
        fitted
            ? "The parameters are taken at their estimates."
            : "The parameters are given, and taken as certain.");
  }

  /** The posterior, or else draws, of every fit on which the subject rests. */
  static ModelEnsemble predictive(
      AnalysisTask task, Subject subject, List<FittedInput> fits, int cases, ResultBuilder result) {
    if (fits.isEmpty()) {
      return estimate(subject, false);
    }
    int count =
        Math.max(
            LEAST,
            (LifeIntervals.costly(subject.life()) ? MOST_COSTLY : Math.min(MOST * cases, LAWS))
                / cases);
    Run run = task.run();
    FittedInput first = fits.get(0);
    List<Uncertainty.Weighted> rule =
        fits.size() == 1 ? first.uncertainty().posterior(count, run) : List.of();
    if (!rule.isEmpty()) {
      return new ModelEnsemble(
          run.parallel(
              rule.size(),
              i ->
                  first
                      .in(task.study(), rule.get(i).values())
                      .model(task.subjectId(), Subject.class)),
          rule.stream().mapToDouble(Uncertainty.Weighted::weight).toArray(),
          "The figures are predictive: averaged over the posterior of the parameters.");
    }
    List<StudyView> versions = FittedInput.versions(task.study(), fits, count, run, result);
    int made = versions.size();
    List<Subject> models =
        run.parallel(made, i -> versions.get(i).model(task.subjectId(), Subject.class));
    return new ModelEnsemble(
        models,
        DoubleStream.generate(() -> 1.0 / made).limit(made).toArray(),
        "The figures are predictive: averaged over "
            + Digits.of(made)
            + " draws of the parameters ("
            + FittedInput.methods(fits)
            + ").");
  }

  /** The remaining life of a unit from when it was last seen. */
  LifeLaw life(UnitInService unit, Run run) {
    PredictiveLife averaged = averaged(unit, run);
    return models.size() == 1 ? averaged.laws().get(0) : averaged;
  }

  /** The same, as an average even of one model. */
  PredictiveLife averaged(UnitInService unit, Run run) {
    return new PredictiveLife(
        models.stream().map(model -> unit.outlook().apply(model).life()).toList(), weights, run);
  }

  /** So many equally likely models, by systematic sampling. */
  List<Subject> equallyLikely(int count) {
    List<Subject> chosen = new ArrayList<>();
    double reached = 0.5;
    for (int i = 0; i < weights.length; i++) {
      reached += count * weights[i];
      while (chosen.size() < Math.floor(reached)) {
        chosen.add(models.get(i));
      }
    }
    return chosen;
  }
}
