package org.wearbench.engine.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.ElementContext;
import org.wearbench.numerics.Grids;
import org.wearbench.support.fit.LifeIntervals;
import org.wearbench.support.fit.PredictiveLife;
import org.wearbench.support.fit.UncertainInput;

/** What is shown of every component and system: its life. */
final class LifeSummary {
  /**
   * The most points of a posterior over which a life is averaged: in closed form, and if it is
   * costly.
   */
  private static final int POSTERIOR_POINTS = 1000;

  private static final int COSTLY_POSTERIOR_POINTS = 60;

  /** Each fit takes the life anew several times, which for a large system would take too long. */
  static final int MOST_FITS = 12;

  private LifeSummary() {}

  /** Shows a subject that may rest on several fits. */
  static LifeIntervals describe(Subject subject, ElementContext context, ResultBuilder result) {
    StudyView study = context.view();
    List<UncertainInput> fits = UncertainInput.of(study, context.id());
    if (fits.size() > MOST_FITS) {
      result.info(
          "It rests on "
              + fits.size()
              + " fits, and intervals are given for at most "
              + MOST_FITS
              + ". See those of its parts.");
    }
    return describe(
        subject,
        fits.stream()
            .filter(fit -> fits.size() <= MOST_FITS)
            .map(fit -> fit.sourceOfLife(context.id()))
            .toList(),
        context.run(),
        result);
  }

  static void describe(Subject subject, Run run, ResultBuilder result) {
    describe(subject, List.of(), run, result);
  }

  static LifeIntervals describe(
      Subject subject, List<LifeIntervals.Source> sources, Run run, ResultBuilder result) {
    Stream<LifeIntervals.Source> own =
        subject.as(LifeIntervals.OwnSources.class).stream()
            .flatMap(
                parts ->
                    parts.uncertainties().stream()
                        .map(
                            each ->
                                new LifeIntervals.Source(
                                    each, parts.subject().andThen(Subject::life))));
    LifeIntervals life =
        new LifeIntervals(
            subject.life(), subject.timeStep(), Stream.concat(sources.stream(), own).toList(), run);
    life.describe("life", result);
    double[] ages = life.times();
    Axis age = Axis.of("Age", "{time}");
    Chart reliability =
        life.chart(
            "reliability",
            age,
            Axis.of("Reliability", ""),
            ages,
            LifeLaw::reliability,
            LifeIntervals.CHANCE);
    result
        .add(reliability)
        .add(
            life.chart(
                "density",
                age,
                Axis.of("Density", "1/{time}"),
                ages,
                LifeLaw::density,
                Domain.NON_NEGATIVE))
        .add(
            life.chart(
                "hazard",
                age,
                Axis.of("Hazard", "1/{time}"),
                ages,
                LifeLaw::hazard,
                Domain.NON_NEGATIVE));
    if (sources.size() == 1) {
      predictive(subject, sources.get(0), run)
          .ifPresent(law -> describePredictive(law, reliability, ages, result));
    }
    subject.describe(run, result);
    return life;
  }

  private static Optional<PredictiveLife> predictive(
      Subject subject, LifeIntervals.Source source, Run run) {
    List<Uncertainty.Weighted> points =
        source
            .uncertainty()
            .posterior(
                LifeIntervals.costly(subject.life()) ? COSTLY_POSTERIOR_POINTS : POSTERIOR_POINTS,
                run);
    return points.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new PredictiveLife(
                run.parallel(points.size(), i -> source.life().apply(points.get(i).values())),
                points.stream().mapToDouble(Uncertainty.Weighted::weight).toArray(),
                run));
  }

  private static void describePredictive(
      PredictiveLife law, Chart reliability, double[] ages, ResultBuilder result) {
    List<Layer> layers = new ArrayList<>(reliability.layers());
    layers.add(
        new Layer.Series(
            "Predictive", Layer.Style.DASHED, ages, Grids.map(ages, law::reliability)));
    result
        .add(
            new Chart(
                reliability.name(), reliability.title(), reliability.x(), reliability.y(), layers))
        .add(law.shownMean("predictiveMeanLife", "Predictive mean life", result))
        .add(law.shownQuantile("predictiveMedianLife", "Predictive median life", 0.5))
        .add(law.shownQuantile("predictiveB10", "Predictive B10 life", 0.1))
        .info(
            "The predictive life is that of a new unit, averaged over the posterior: plan with it."
                + " The other figures are at the estimate, and their intervals show only how well"
                + " the parameters are known.");
  }
}
