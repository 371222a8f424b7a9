package org.wearbench.analyses.decision;

import java.util.List;
import org.wearbench.core.Digits;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;

/**
 * A number of a study, named by a path such as {@code site.inspection} or {@code wear.shapes[2]}.
 */
public record StudyInput(String path, Parameter parameter) {
  /**
   * The number at a path.
   *
   * @param field the setting that holds the path
   * @throws Problem if the path names no number
   */
  public static StudyInput at(String path, StudyView study, String field) {
    String whole = Values.parameterOf(path);
    Parameter parameter;
    try {
      parameter = study.parameter(whole);
    } catch (Problem problem) {
      throw new Problem(field, problem.text());
    }
    StudyInput input = new StudyInput(path, parameter);
    boolean single =
        parameter.type() == Parameter.Type.NUMBER || parameter.type() == Parameter.Type.INTEGER;
    List<String> entries =
        single
            ? List.of(parameter.name())
            : study
                .value(whole)
                .map(value -> Values.NONE.with(parameter.name(), value).entries(parameter))
                .orElse(List.of());
    if (!entries.contains(input.entry())) {
      throw new Problem(
          field,
          "\""
              + path
              + "\" is not a single number. "
              + (entries.isEmpty()
                  ? "Name one, such as a price or a parameter."
                  : Names.suggest(input.entry(), entries)));
    }
    return input;
  }

  /**
   * Requires that a value is allowed here.
   *
   * @throws Problem if it is not
   */
  public void require(double value, String field) {
    if (!parameter.domain().contains(value)) {
      throw new Problem(
          field,
          path
              + " cannot be "
              + Digits.of(value)
              + ": it must be "
              + parameter.domain().describe()
              + ". Narrow the range.");
    }
  }

  /** The nearest value that can be written here. */
  public double nearest(double value) {
    return parameter.type() == Parameter.Type.INTEGER ? Math.rint(value) : value;
  }

  /** The study with a value here. */
  public StudyView set(StudyView study, double value) {
    String whole = Values.parameterOf(path);
    return whole.equals(path)
        ? study.with(path, nearest(value))
        : study.with(
            whole,
            Values.NONE
                .with(parameter.name(), study.value(whole).orElseThrow())
                .with(entry(), value)
                .text(parameter.name()));
  }

  /** Whether it belongs to an element. */
  public boolean isIn(String id) {
    return path.startsWith(id + ".");
  }

  /** Its label, with its path. */
  public String title() {
    return parameter.label() + ", " + path;
  }

  private String entry() {
    return parameter.name() + path.substring(Values.parameterOf(path).length());
  }
}
