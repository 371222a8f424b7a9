package org.wearbench.engine.elements;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.ElementContext;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.fit.LifeIntervals;
import org.wearbench.support.fit.UncertainInput;
import org.wearbench.support.structure.Structure;

/** Gives a system's chances at its mission time the intervals that they take from its fits. */
final class MissionIntervals {
  /** The chance of being down, in the form that {@link LifeIntervals} takes. */
  private record Unavailability(Structure system, double timeScale) implements LifeLaw {
    @Override
    public double failure(double time) {
      return system.unavailability(time);
    }

    @Override
    public double reliability(double time) {
      return 1 - failure(time);
    }
  }

  private MissionIntervals() {}

  /**
   * Adds them to a result that has the chances.
   *
   * @param life the intervals of its life, if it has one
   */
  static void add(
      Subject system, Optional<LifeIntervals> life, ElementContext context, ResultBuilder result) {
    Result shown = result.build();
    List<UncertainInput> fits = UncertainInput.of(context.view(), context.id());
    if (fits.isEmpty()
        || fits.size() > LifeSummary.MOST_FITS
        || system.as(Structure.class).isEmpty()
        || shown.value("missionTime").isEmpty()) {
      return;
    }
    double time = shown.value("missionTime").orElseThrow().value();
    life.ifPresent(
        intervals ->
            result.add(
                intervals.with(
                    shown.value("missionReliability").orElseThrow(),
                    law -> law.reliability(time),
                    LifeIntervals.CHANCE)));
    // The search follows that of the system's life, if it has one.
    Quantity probability = shown.value("probability").orElseThrow();
    Approximation like =
        life.isPresent()
            ? system.life().reliabilityWithError(system.life().timeScale())
            : new Approximation(
                probability.value(),
                probability.error().orElse(probability.standardError().orElse(0)),
                probability.standardError().isPresent());
    Function<Subject, LifeLaw> down =
        subject -> new Unavailability(subject.as(Structure.class).orElseThrow(), time);
    List<LifeIntervals.Source> sources =
        fits.stream()
            .map(fit -> fit.suiting(like))
            .map(
                fit ->
                    fit.source(version -> down.apply(version.model(context.id(), Subject.class))))
            .toList();
    result.add(
        new LifeIntervals(down.apply(system), 0, sources, context.run())
            .with(probability, law -> law.failure(time), LifeIntervals.CHANCE));
  }
}
