package org.wearbench.analyses;

import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Grids;

/** Finds what an analysis's subject is made from. */
public final class Subjects {
  private Subjects() {}

  /**
   * The id of the element of a type that a process, component or policy is, or rests on. A system
   * has none.
   */
  public static Optional<String> behind(StudyView study, String id, String type) {
    ElementInfo element = study.element(id);
    return element.type().equals(type)
        ? Optional.of(id)
        : switch (element.type()) {
          case "policy" -> behind(study, element.attribute("subject"), type);
          case "component" -> behind(study, element.attribute("process"), type);
          default -> Optional.empty();
        };
  }

  /** The process that a process, component or policy is, or rests on. */
  public static Optional<Fit> fit(StudyView study, String id) {
    return behind(study, id, "process").map(process -> study.model(process, Fit.class));
  }

  /**
   * The component or system that an analysis names.
   *
   * @throws Problem if it names something else
   */
  public static Subject of(AnalysisTask task) {
    String type = task.study().element(task.subjectId()).type();
    if (!type.equals("component") && !type.equals("system")) {
      throw new Problem(
          "subject",
          "\""
              + task.subjectId()
              + "\" is a <"
              + type
              + ">, which has no life of its own. Name a component or a system.");
    }
    return task.study().model(task.subjectId(), Subject.class);
  }

  /**
   * Readings on the scale of a model. A few short paths may have been read as moving the other way.
   */
  public static DegradationData oriented(DegradationData data, Direction direction) {
    return data.direction() == direction
        ? data
        : new DegradationData(
            data.units().stream()
                .map(
                    unit ->
                        new Readings(
                            unit.unit(),
                            unit.times(),
                            Grids.map(unit.levels(), Direction.FALLING::orient),
                            unit.lines(),
                            unit.covariates()))
                .toList(),
            direction,
            data.levelUnit());
  }

  /** A count with its noun: "1 unit", "3 units". */
  public static String count(long number, String noun) {
    return Digits.of(number) + " " + noun + (number == 1 ? "" : "s");
  }
}
