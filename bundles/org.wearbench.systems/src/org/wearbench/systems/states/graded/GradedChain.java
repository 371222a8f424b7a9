package org.wearbench.systems.states.graded;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.LifeSubject;
import org.wearbench.core.subject.Subject;

/**
 * In each step a unit keeps its grade i, or rises by one with the chance 1 / (1 + exp(−intercept_i
 * − Σ effect_ij·z_j)). The conditions z at age t drive the step from t to t + 1 (Paroissin 2015,
 * section 2.2).
 */
record GradedChain(double[] intercepts, double[][] effects, Values values) implements ProcessModel {
  /** A scenario covers the life if no more than this share outlives it. */
  private static final double COVERED = 1e-3;

  static GradedChain of(Values values) {
    int stages = values.integer("grades");
    double[] intercepts = values.list("intercepts");
    double[][] effects = values.has("effects") ? values.matrix("effects") : new double[stages][0];
    if (intercepts.length != stages) {
      throw new Problem(
          "intercepts",
          "Give "
              + stages
              + " intercepts, one for each stage up to the failed grade, or change grades.");
    }
    if (effects.length != stages
        || values.has("covariates") && effects[0].length != GradedKind.covariates(values).size()) {
      throw new Problem(
          "effects",
          "effects must have "
              + stages
              + " rows, one for each stage, separated by semicolons, and a column for each covariate.");
    }
    return new GradedChain(intercepts, effects, values);
  }

  int stages() {
    return intercepts.length;
  }

  /** The odds of leaving a grade in one step, kept finite. */
  double odds(int stage, double[] conditions) {
    double score = intercepts[stage];
    for (int j = 0; j < conditions.length; j++) {
      score += effects[stage][j] * conditions[j];
    }
    return Math.min(Math.exp(score), 1 / Double.MIN_NORMAL);
  }

  /**
   * Moves the chances of the grades from {@code first} to {@code last} on by one step. What leaves
   * the last is lost, unless it is the failed one.
   */
  void step(double[] chances, int first, int last, double[] conditions) {
    for (int grade = Math.min(last, stages() - 1); grade >= first; grade--) {
      if (chances[grade] > 0) {
        double odds = odds(grade, conditions);
        chances[grade] /= 1 + odds;
        if (grade < last) {
          chances[grade + 1] += chances[grade] * odds;
        }
      }
    }
  }

  /** The life under the scenario among the values. */
  GradedLife life() {
    return new GradedLife(this, scenario(), 0, 1);
  }

  private CovariateScenario scenario() {
    if (!values.has("scenario") && effects[0].length > 0) {
      throw new Problem(
          "scenario",
          "The life depends on the conditions to come. Give the process a scenario: rows of a month and the value of each covariate.");
    }
    return new CovariateScenario(
        values.has("scenario") ? values.matrix("scenario") : new double[1][1], effects[0].length);
  }

  @Override
  public Subject mount(Mounting mounting) {
    GradedLife life = life();
    Subject plain =
        new LifeSubject(() -> life, LifeSubject.withoutLevels(mounting)) {
          @Override
          public double timeStep() {
            return values.number("step");
          }

          @Override
          public void describe(Run run, ResultBuilder result) {
            GradedChain.describe(life, result);
          }
        };
    return new GradedSubject(plain, GradeTransitions.of(this, scenario())).ifGraded();
  }

  static void describe(GradedLife life, ResultBuilder result) {
    result.add(life.grades()).info("This is the life with no preventive replacement at any grade.");
    double end = life.scenarioEnd();
    if (end > 0 && life.reliability(end) > COVERED) {
      result.warn(
          "The scenario does not cover the whole life: "
              + Digits.percent(life.reliability(end))
              + " of units outlive its last row, at "
              + result.units().show(end, "{time}")
              + ". Its last conditions were held from there on. Extend it if they would change.");
    }
  }

  @Override
  public void describe(Optional<Dataset> data, Run run, ResultBuilder result) {
    List<String> names = GradedKind.covariates(values);
    Table.Builder table =
        Table.builder(
                "stages", effects[0].length == 0 ? "Stages" : "Stages, with every covariate at 0")
            .column("stage", "Stage", "")
            .column("chance", "Chance in one step", "")
            .column("meanStay", "Mean stay", "{time}");
    IntStream.range(0, effects[0].length)
        .forEach(
            j ->
                table.column(
                    "effect" + (j + 1),
                    "Effect of " + (names.isEmpty() ? "covariate " + (j + 1) : names.get(j)),
                    ""));
    for (int stage = 0; stage < stages(); stage++) {
      double chance = 1 / (1 + Math.exp(-intercepts[stage]));
      table.row(
          stage + " to " + (stage + 1),
          DoubleStream.concat(
                  DoubleStream.of(chance, values.number("step") / chance),
                  Arrays.stream(effects[stage]))
              .toArray());
    }
    result.add(table.build());
  }
}
