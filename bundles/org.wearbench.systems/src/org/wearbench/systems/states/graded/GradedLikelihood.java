package org.wearbench.systems.states.graded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.kind.Value;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Message;
import org.wearbench.systems.states.DiscreteTimeChain;

/**
 * The likelihood of graded histories: one forward pass between each reading and the next, which
 * covers every pattern of readings.
 */
final class GradedLikelihood implements Likelihood {
  private static final double[] NO_CONDITIONS = {};

  /** Chances are scaled up when their sum falls below this. */
  private static final double SMALL = 1e-100;

  /**
   * From a known grade, over months with these conditions, to a grade or to {@link
   * GradeHistories#IN_SERVICE}.
   */
  private record ObservedTransition(int from, int to, double[][] months) {}

  private final GradeHistories data;
  private final Values given;
  private final int failed;
  private final boolean dated;
  private final List<String> names;
  private final List<ObservedTransition> passages = new ArrayList<>();

  GradedLikelihood(GradeHistories data, Values given) {
    this.data = data;
    this.given = given;
    failed = given.integer("grades");
    dated = given.text("failures").equals("dated");
    names = GradedKind.covariates(given);
    List<String> columns = names.isEmpty() ? List.of() : data.columns();
    for (String name : names) {
      if (!columns.contains(name)) {
        throw new Problem(
            "covariates",
            "The data have no covariate \"" + name + "\". " + Names.suggest(name, columns));
      }
    }
    if (given.has("effects") && names.isEmpty()) {
      throw new Problem(
          "covariates", "Effects are given, but no covariates are named. Name their columns.");
    }
    if (given.has("acting")
        && (given.matrix("acting").length != failed
            || given.list("acting").length != names.size())) {
      throw new Problem(
          "acting",
          "acting must have "
              + failed
              + " rows, one for each stage, and a column for each of the "
              + names.size()
              + " covariates.");
    }
    data.histories().forEach(this::add);
  }

  private void add(GradeHistories.UnitHistory history) {
    int month = 0;
    int grade = 0;
    for (GradeHistories.Reading reading : history.readings()) {
      requirePossible(history, reading, month, grade);
      if (reading.month() > month) {
        passages.add(
            new ObservedTransition(
                grade,
                reading.grade(),
                IntStream.range(month, reading.month())
                    .mapToObj(age -> conditions(history, age))
                    .toArray(double[][]::new)));
      }
      month = reading.month();
      grade = reading.grade();
    }
  }

  private void requirePossible(
      GradeHistories.UnitHistory history, GradeHistories.Reading reading, int month, int grade) {
    String fault = "";
    if (grade == failed || grade == GradeHistories.IN_SERVICE) {
      fault =
          "comes after its "
              + (grade == failed ? "failure" : "end of observation")
              + ". A replacement starts a new unit: give it another name.";
    } else if (reading.grade() > failed) {
      fault =
          "has grade "
              + reading.grade()
              + ", above the failed grade "
              + failed
              + ". Correct it, or raise grades.";
    } else if (reading.grade() != GradeHistories.IN_SERVICE && reading.grade() < grade) {
      fault =
          "falls from grade "
              + grade
              + " to "
              + reading.grade()
              + ", but grades never fall. Correct it, or start a new unit if it was replaced.";
    } else if (reading.grade() - grade > reading.month() - month) {
      fault =
          "jumps from grade "
              + grade
              + " at month "
              + month
              + " to "
              + reading.grade()
              + ", but a grade rises by at most one a month. Correct it, or count in shorter steps.";
    }
    if (!fault.isEmpty()) {
      throw new Problem("dataset", history.where(reading) + " " + fault);
    }
  }

  private double[] conditions(GradeHistories.UnitHistory history, int month) {
    Map<String, Cell> cells = history.conditions().getOrDefault(month, Covariates.NONE).byName();
    return names.isEmpty()
        ? NO_CONDITIONS
        : names.stream()
            .mapToDouble(
                name -> {
                  if (cells.get(name) instanceof Cell.Figure figure) {
                    return figure.value();
                  }
                  throw new Problem(
                      "dataset",
                      "Unit "
                          + history.unit()
                          + " has no number for "
                          + name
                          + " at month "
                          + month
                          + ". Conditions are needed for every month from 0 to "
                          + (history.end() - 1)
                          + ": those of month t drive the step to t + 1.");
                })
            .toArray();
  }

  @Override
  public double logAt(Values values) {
    GradedChain chain = GradedChain.of(values);
    double[] chances = new double[failed + 1];
    double sum = 0;
    for (ObservedTransition passage : passages) {
      Arrays.fill(chances, 0);
      chances[passage.from()] = 1;
      int last = passage.to() == GradeHistories.IN_SERVICE ? failed - 1 : passage.to();
      for (double[] conditions : passage.months()) {
        // Only a failure in the last month fits a dated one.
        chances[failed] = dated ? 0 : chances[failed];
        chain.step(chances, passage.from(), last, conditions);
        sum += chances[passage.from()] < SMALL && chances[last] < SMALL ? rescale(chances) : 0;
      }
      sum +=
          Math.log(
              passage.to() == GradeHistories.IN_SERVICE
                  ? DiscreteTimeChain.working(chances)
                  : chances[last]);
    }
    return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
  }

  private static double rescale(double[] chances) {
    double total = Arrays.stream(chances).sum();
    Arrays.setAll(chances, grade -> chances[grade] / total);
    return Math.log(total);
  }

  /** Each passage's months are shared evenly between the grades that it visits. */
  @Override
  public Values start() {
    double[] intercepts = new double[failed];
    for (int stage = 0; stage < failed; stage++) {
      double rises = 0;
      double months = 0;
      for (ObservedTransition passage : passages) {
        int last = Math.max(passage.from(), passage.to());
        rises += passage.from() <= stage && stage < last ? 1 : 0;
        months +=
            passage.from() <= stage && stage <= last
                ? passage.months().length / (last - passage.from() + 1.0)
                : 0;
      }
      if (rises == 0 && !given.has("intercepts")) {
        throw new Problem(
            "dataset",
            "No history informs the stage from grade "
                + stage
                + " to "
                + (stage + 1)
                + ": no unit was seen to pass it, so no estimate exists. Add such units, or give the intercepts.");
      }
      intercepts[stage] = Math.log(Math.max(1, rises) / Math.max(1, months));
    }
    Values start = Values.NONE.with("intercepts", intercepts);
    return (names.isEmpty()
            ? start
            : start.with("effects", Value.Numbers.of(new double[failed][names.size()])))
        .with(given);
  }

  @Override
  public boolean free(String entry) {
    return !entry.startsWith("effects")
        || !given.has("acting")
        || given.number(entry.replace("effects", "acting")) != 0;
  }

  @Override
  public long observations() {
    return data.units();
  }

  @Override
  public double cost() {
    return passages.stream().mapToDouble(passage -> passage.months().length).sum() / 2;
  }

  @Override
  public String basis() {
    return dated ? "" : "failures found at an inspection";
  }

  @Override
  public List<Message> remarks() {
    List<String> unused =
        data.columns().stream().filter(column -> !names.contains(column)).toList();
    return unused.isEmpty()
        ? List.of()
        : List.of(
            Message.info(
                "The fit does not use these columns: "
                    + String.join(", ", unused)
                    + ". Name them in covariates to let them act."));
  }
}
