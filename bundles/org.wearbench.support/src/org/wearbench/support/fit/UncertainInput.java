package org.wearbench.support.fit;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;

/**
 * An estimate on which an element rests: a fitted process, or a fitted part of a component.
 *
 * @param study the study under other values of that estimate
 */
public record UncertainInput(Uncertainty uncertainty, Function<Values, StudyView> study) {
  /** All those on which an element rests, directly or not. */
  public static List<UncertainInput> of(StudyView study, String element) {
    return Stream.concat(
            FittedInput.of(study, element).stream()
                .map(fit -> new UncertainInput(fit.uncertainty(), values -> fit.in(study, values))),
            FittedInput.upstream(study, element, "component").stream()
                .flatMap(component -> ofParts(study, component)))
        .toList();
  }

  private static Stream<UncertainInput> ofParts(StudyView study, String component) {
    return study.model(component, Subject.class).as(LifeIntervals.OwnSources.class).stream()
        .flatMap(
            own ->
                own.uncertainties().stream()
                    .map(
                        each ->
                            new UncertainInput(
                                each,
                                values ->
                                    study.withModel(component, own.subject().apply(values)))));
  }

  /** The source of the intervals of a life that is read from the study. */
  public LifeIntervals.Source source(Function<StudyView, LifeLaw> life) {
    return new LifeIntervals.Source(uncertainty, study.andThen(life));
  }

  /** The source of the intervals of a subject's life. */
  public LifeIntervals.Source sourceOfLife(String subject) {
    return source(version -> version.model(subject, Subject.class).life());
  }

  /** The same for a figure that is found as this one is. */
  public UncertainInput suiting(Approximation figure) {
    return new UncertainInput(LifeIntervals.suiting(figure).apply(uncertainty), study);
  }
}
