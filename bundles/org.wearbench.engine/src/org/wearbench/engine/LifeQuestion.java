package org.wearbench.engine;

import java.util.OptionalDouble;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.fit.LifeIntervals;
import org.wearbench.support.fit.UncertainInput;

/** What can be asked of a life without adding an element to its study. */
public enum LifeQuestion {
  /** R(t). */
  RELIABILITY("The reliability at an age", age("Age")),
  /** The t at which R(t) has fallen to a share. */
  AGE(
      "The age at a reliability",
      Parameter.number("reliability", "Reliability", "Write a share, as 0.9 for B10.")
          .in(Domain.open(0, 1))),
  /** R(t + m) / R(t). */
  MISSION(
      "The chance of surviving a further mission",
      age("Age now"),
      Parameter.number("mission", "Mission", "").in(Domain.NON_NEGATIVE).unit("{time}"));

  private final Declaration declaration;

  LifeQuestion(String label, Parameter... inputs) {
    declaration = Declaration.of(label, "", inputs);
  }

  /** Its words, and the numbers that it takes. */
  public Declaration declaration() {
    return declaration;
  }

  /**
   * The answer, with the interval that it takes from the fits.
   *
   * @param id a component or a system; or a process that needs no threshold
   * @throws Problem if that has no life, or the question has no answer
   */
  public Result ask(StudyView study, String id, Values inputs, Units units, Run run) {
    Subject subject = subject(study, id, run);
    LifeLaw life = subject.life();
    LifeIntervals intervals =
        new LifeIntervals(
            life,
            subject.timeStep(),
            UncertainInput.of(study, id).stream()
                .map(input -> input.source(version -> subject(version, id, run).life()))
                .toList(),
            run);
    ResultBuilder result = new ResultBuilder(units);
    if (this == AGE) {
      double share = inputs.number("reliability");
      return result
          .add(
              intervals.quantile(
                  "age", "Age at a reliability of " + Digits.exact(share), 1 - share))
          .build();
    }
    double from = this == MISSION ? inputs.number("age") : 0;
    double span = inputs.number(this == MISSION ? "mission" : "age");
    if (life.logReliability(from) == Double.NEGATIVE_INFINITY) {
      throw new Problem("age", "By this model no unit reaches that age. Give a lower one.");
    }
    Approximation chance = life.after(from).reliabilityWithError(span);
    return result
        .add(
            intervals.with(
                Quantity.of(
                    "reliability",
                    this == MISSION ? "Chance of surviving the mission" : "Reliability",
                    "",
                    chance),
                law -> law.after(from).reliability(span),
                LifeIntervals.CHANCE))
        .add(
            intervals.with(
                Quantity.of(
                    "failure",
                    "Chance of failing",
                    "",
                    new Approximation(
                        life.after(from).failure(span), chance.error(), chance.simulated())),
                law -> law.after(from).failure(span),
                LifeIntervals.CHANCE))
        .build();
  }

  private static Subject subject(StudyView study, String id, Run run) {
    if (!(study.model(id, Object.class) instanceof Fit fit)) {
      return study.model(id, Subject.class);
    }
    Subject unit =
        fit.model()
            .mount(
                new Mounting(
                    OptionalDouble.empty(),
                    OptionalDouble.empty(),
                    Detection.EVIDENT,
                    fit.data(),
                    run));
    if (unit.wear().filter(wear -> Double.isInfinite(wear.threshold())).isPresent()) {
      throw new Problem("Wear has no life without a threshold. Ask a component of this process.");
    }
    return unit;
  }

  private static Parameter age(String label) {
    return Parameter.number("age", label, "").in(Domain.NON_NEGATIVE).unit("{time}");
  }
}
