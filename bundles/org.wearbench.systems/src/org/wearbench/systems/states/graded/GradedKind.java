package org.wearbench.systems.states.graded;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.TableData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Variants;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.ProcessModel;

/** A graded chain with time-dependent covariates. */
public final class GradedKind implements ProcessKind, Variants {
  static final Parameter SCENARIO =
      Parameter.of(
              Parameter.Type.MATRIX,
              "scenario",
              "Scenario",
              "The conditions of a new unit: rows of a month and each covariate's value, from month 0, joined by straight lines. A single row holds them constant.")
          .optional();
  private static final Parameter EFFECTS =
      Parameter.of(
              Parameter.Type.MATRIX,
              "effects",
              "Effect",
              "What one unit of each covariate (columns) adds to the log-odds of each stage (rows). Not used without covariates.")
          .findable();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Graded chain",
        "A part that inspectors grade from 0 (sound) up to failure. Each month it may rise one grade, with a chance that logged conditions change. It is fitted to a table of unit, month and state, where cens is a unit still in service. The conditions, for every month from 0, are further columns, or the table named by covariateData.",
        Parameter.integer(
                "grades",
                "Failed grade",
                "The grade that means failure, which is also the number of stages.")
            .in(Domain.closed(1, 20))
            .byDefault("3"),
        Parameter.of(
                Parameter.Type.LIST,
                "intercepts",
                "Intercept",
                "For each stage, the log-odds of rising in one month with every covariate at 0.")
            .findable(),
        Parameter.of(
                Parameter.Type.TEXT,
                "covariates",
                "Covariates",
                "The columns of conditions that act, separated by commas or spaces. Those at month t drive the step to t + 1.")
            .optional(),
        EFFECTS,
        Parameter.of(
                Parameter.Type.MATRIX,
                "acting",
                "Acting",
                "1 where a covariate (columns) acts on a stage (rows), and 0 where its effect is held at 0. Left out, all act on all.")
            .in(Domain.closed(0, 1))
            .optional(),
        Parameter.flag(
            "onlyHarmful",
            "Effects are not negative",
            "Keeps estimated effects at 0 or above, as suits cumulative loads."),
        Parameter.choice(
            "failures",
            "Failures are",
            "Dated: a failure happened in the month of its row. Found: it happened at some time since the row before.",
            "dated",
            "found"),
        Parameter.number(
                "step",
                "Length of a month",
                "One step of the data and the scenario, in the study's unit of time.")
            .positive()
            .unit("{time}")
            .byDefault("1"),
        SCENARIO);
  }

  static List<String> covariates(Values values) {
    return values
        .optionalText("covariates")
        .map(text -> List.of(text.split(text.contains(",") ? "\\s*,\\s*" : "\\s+")))
        .orElse(List.of());
  }

  @Override
  public Settings complete(Settings written) {
    Optional<Unknown> effects = written.unknown("effects");
    if (effects.isPresent() && !written.given().has("covariates")) {
      return written.dropping("effects");
    }
    return effects
        .filter(open -> written.given().flag("onlyHarmful"))
        .map(open -> written.finding(new Unknown(EFFECTS, Math.max(0, open.min()), open.max())))
        .orElse(written);
  }

  @Override
  public ProcessModel create(Values values) {
    return GradedChain.of(values);
  }

  @Override
  public Dataset prepare(Dataset data, Optional<Dataset> covariates) {
    return GradeHistories.of(data, covariates);
  }

  @Override
  public boolean describes(Dataset data) {
    return data instanceof GradeHistories
        || data.as(TableData.class)
            .filter(
                table ->
                    table.find(GradeHistories.GRADE).isPresent()
                        && table.find(GradeHistories.MONTH).isPresent())
            .isPresent();
  }

  @Override
  public Likelihood likelihood(Dataset data, Settings settings) {
    return new GradedLikelihood(GradeHistories.of(data), settings.given());
  }

  @Override
  public List<Variant> variants(Dataset data, Values context) {
    Settings open =
        Settings.defaults(declaration())
            .fixing(
                context.has("grades")
                    ? context.without("intercepts").without("effects")
                    : Values.NONE);
    Variant plain =
        new Variant(
            "without covariates",
            complete(open.dropping("covariates").dropping("acting").dropping("scenario")));
    return open.given().has("covariates")
        ? List.of(plain, new Variant("with covariates", complete(open)))
        : List.of(plain);
  }
}
